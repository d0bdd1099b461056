#include "dependency/reranker.h"

#include "base/hash.h"

namespace graft::core {
namespace {

// One step of a reduction list. The counts of two conditions, where there are two, are added.
struct Reduction {
  uint64_t condition;
  uint64_t other = 0;
};

using ReductionList = std::initializer_list<Reduction>;

// P(outcome | condition), smoothed along a reduction list (Eisner 1996b, section 3.3). The coarsest step has
// p = (events + 0.005) / (conditions + 0.5), and each finer one p = (events + 3 p) / (conditions + 3).
double back_off(const EventTable& table, uint64_t outcome, ReductionList reductions) {
  constexpr double kOutcomePrior = 0.005;
  constexpr double kConditionPrior = 0.5;
  constexpr double kBackOffStrength = 3;
  double probability = 0;
  for (auto step = std::rbegin(reductions); step != std::rend(reductions); ++step) {
    double events = 0;
    double conditions = 0;
    for (const uint64_t condition : {step->condition, step->other}) {
      const uint32_t seen = condition == 0 ? 0 : table.count(condition);
      conditions += seen;
      if (seen > 0) events += table.count(hash_of(condition, outcome));
    }
    probability = step == std::rbegin(reductions)
                      ? (events + kOutcomePrior) / (conditions + kConditionPrior)
                      : (events + kBackOffStrength * probability) / (conditions + kBackOffStrength);
  }
  return probability;
}

}  // namespace

void for_each_event(gsl::span<const int> heads, const std::function<void(const DependencyEvent&)>& visit) {
  const int length = size_of(heads);
  std::vector<bool> is_leaf(length + 1, true);
  for (const int head : heads) is_leaf[head + 1] = false;
  const auto above = [&](int head) { return head < 0 ? -1 : heads[head]; };
  std::vector<std::array<int, 2>> sisters(length + 1, {-1, -1});
  for (int word = 0; word < length; ++word) {
    const int head = heads[word];
    const bool is_right = head >= 0 && word > head;
    visit({word, head, std::exchange(sisters[head + 1][is_right ? 1 : 0], word), above(head), is_right,
           is_leaf[word + 1]});
  }
  for (int head = -1; head < length; ++head) {
    for (const int side : {0, 1}) visit({-1, head, sisters[head + 1][side], above(head), side == 1, false});
  }
}

template <class Visit>
void Reranker::for_each_factor(const DependencyEvent& event, Visit&& visit) const {
  const auto at = [&](int position) { return position < 0 ? EventWord() : words_[position]; };
  const auto wt = [&](int position) { return hash_of(at(position).word, at(position).tag); };
  const auto t = [&](int position) { return at(position).is_closed ? wt(position) : at(position).tag; };
  const auto [d, h, s, g, dir, is_leaf] = event;
  const uint64_t word = at(d).word;
  const uint64_t tag = at(d).tag;
  visit(tag, {{hash_of(1, wt(h), wt(s), wt(g), dir)},
              {hash_of(2, wt(h), wt(s), t(g), dir)},
              {hash_of(3, wt(h), t(s), t(g), dir), hash_of(4, t(h), wt(s), t(g), dir)},
              {hash_of(5, t(h), t(s), t(g), dir)}});
  if (d < 0) return;
  visit(word, {{hash_of(6, tag, wt(h), t(s), dir)}, {hash_of(7, tag, t(h), t(s), dir)}});
  visit(is_leaf, {{hash_of(8, tag, wt(h), t(s), dir)}, {hash_of(9, tag, t(h), t(s), dir)}});
  const int distance = h < 0 ? size_of(words_) - d : std::abs(h - d);
  visit(distance <= 2 ? distance : (distance <= 6 ? 3 : 4),
        {{hash_of(10, word, tag, t(h), t(s), dir)}, {hash_of(11, tag, t(h), t(s), dir)}});
}

void Reranker::count(gsl::span<const int> heads, EventTable::Counts& counts) const {
  for_each_event(heads, [&](const DependencyEvent& event) {
    for_each_factor(event, [&](uint64_t outcome, ReductionList reductions) {
      for (const Reduction& step : reductions) {
        for (const uint64_t condition : {step.condition, step.other}) {
          if (condition == 0) continue;
          ++counts[condition];
          ++counts[hash_of(condition, outcome)];
        }
      }
    });
  });
}

double Reranker::log_probability(gsl::span<const int> heads, const EventTable& table) {
  double total = 0;
  for_each_event(heads, [&](const DependencyEvent& event) {
    const auto [place, is_new] = known_.try_emplace(hash_of(1, event.dependant, event.head, event.sister,
                                                            event.grandparent, event.is_right, event.is_leaf),
                                                    0);
    if (is_new) {
      double product = 1;
      for_each_factor(event, [&](uint64_t outcome, ReductionList reductions) {
        product *= back_off(table, outcome, reductions);
      });
      place->second = std::log(product);
    }
    total += place->second;
  });
  return total;
}

}  // namespace graft::core

#include "learn/common/compile_fragments.h"

namespace graft::core {
namespace {

void mark_parts(const Bodies& bodies, std::vector<bool>& is_wanted) {
  for (int body = bodies.size() - 1; body >= 0; --body) {
    for (const int part : {bodies[body][1], bodies[body][2]}) {
      if (is_wanted[body] && !is_frontier(part)) is_wanted[part] = true;
    }
  }
}

}  // namespace

std::vector<bool> find_too_large(const TrainingSet& data, const Bodies& bodies) {
  constexpr int kMostWords = 40;
  constexpr int kMostProductions = 120;
  std::vector<int> words(bodies.size());
  std::vector<int> sizes(bodies.size());
  std::vector<bool> is_too_large(bodies.size());
  for (int body = 0; body < bodies.size(); ++body) {
    const auto& [index, left, right] = bodies[body];
    words[body] = (index >= data.skeleton.rule_count() ? 1 : 0) + (is_frontier(left) ? 0 : words[left]) +
                  (is_frontier(right) ? 0 : words[right]);
    sizes[body] = 1 + (is_frontier(left) ? 0 : sizes[left]) + (is_frontier(right) ? 0 : sizes[right]);
    is_too_large[body] = words[body] > kMostWords || sizes[body] > kMostProductions;
  }
  return is_too_large;
}

std::vector<float> word_factors(const Lexicon& lexicon) {
  std::vector<float> factors;
  for (const double count : lexicon.entry_counts()) {
    const float total = lexicon.tag_counts[lexicon.entry_tags[factors.size()]];
    factors.push_back(count == 0 ? 0 : total / static_cast<float>(count));
  }
  return factors;
}

Fragments compile_fragments(const TrainingSet& data, const Bodies& bodies,
                            gsl::span<const FragmentRoot> roots) {
  if (roots.empty()) return {};
  std::vector<bool> is_needed(bodies.size());
  for (const FragmentRoot& root : roots) is_needed[root.body] = true;
  mark_parts(bodies, is_needed);

  const int rules = data.skeleton.rule_count();
  const std::vector<float> by_entry = word_factors(data.lexicon);
  std::vector<int> ids(bodies.size()), indexes, lefts, rights, root_starts{0};
  std::vector<uint8_t> root_states;
  std::vector<float> factors, root_weights;
  auto root = roots.begin();
  for (int body = 0; body < bodies.size(); ++body) {
    if (!is_needed[body]) continue;
    const auto& [index, left, right] = bodies[body];
    ids[body] = size_of(indexes);
    indexes.push_back(index);
    lefts.push_back(is_frontier(left) ? left : ids[left]);
    rights.push_back(is_frontier(right) ? right : ids[right]);
    factors.push_back(index < rules ? 1 : by_entry[index - rules]);
    for (; root != roots.end() && root->body == body; ++root) {
      root_states.push_back(gsl::narrow<uint8_t>(root->state));
      root_weights.push_back(root->weight);
    }
    root_starts.push_back(size_of(root_states));
  }
  return {std::move(indexes),     std::move(lefts),       std::move(rights),      std::move(factors),
          std::move(root_starts), std::move(root_states), std::move(root_weights)};
}

std::vector<int> keep_bodies(Bodies& bodies, std::vector<bool> is_wanted) {
  mark_parts(bodies, is_wanted);
  Bodies kept;
  std::vector<int> numbers(bodies.size(), kNone);
  const auto renumber = [&](int part) { return is_frontier(part) ? part : numbers[part]; };
  for (int body = 0; body < bodies.size(); ++body) {
    if (is_wanted[body])
      numbers[body] = kept.intern({bodies[body][0], renumber(bodies[body][1]), renumber(bodies[body][2])});
  }
  bodies = std::move(kept);
  return numbers;
}

}  // namespace graft::core

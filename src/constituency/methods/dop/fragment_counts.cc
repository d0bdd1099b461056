#include "constituency/methods/dop/fragment_counts.h"

namespace graft::core {

FragmentCounts::FragmentCounts(const TrainingSet& data) : data_(data) {
  for (int rule = 0; rule < data.coarse.rule_count(); ++rule) intern({rule, frontier(0), frontier(0)});
}

int FragmentCounts::intern(const Bodies::Key& body) {
  const int id = bodies_.intern(body);
  counts.resize(bodies_.size());
  return id;
}

void FragmentCounts::add(const Derivations& treebank, std::vector<int> nodes, double count) {
  std::ranges::sort(nodes);
  if (treebank.nodes[nodes.back()].right == kNone) return;
  std::vector<int> ids;
  const auto part = [&](int child) {
    const auto place = std::ranges::lower_bound(nodes, child);
    return *place == child ? ids[place - nodes.begin()] : frontier(0);
  };
  for (const int node : nodes) {
    const Derivations::Node& source = treebank.nodes[node];
    ids.push_back(intern({source.production, part(source.left), part(source.right)}));
  }
  counts[ids.back()] += count;
}

void FragmentCounts::add(const FragmentCounts& other) {
  std::vector<int> ids;
  const auto own = [&](int part) { return is_frontier(part) ? part : ids[part]; };
  for (int body = 0; body < other.bodies_.size(); ++body) {
    const auto& [index, left, right] = other.bodies_[body];
    ids.push_back(intern({index, own(left), own(right)}));
    counts[ids.back()] += other.counts[body];
  }
}

void FragmentCounts::drop_below(double least) {
  const std::vector<bool> is_too_large = find_too_large(data_, bodies_);
  for (int body = data_.coarse.rule_count(); body < bodies_.size(); ++body) {
    if (counts[body] < least || is_too_large[body]) counts[body] = 0;
  }
}

// A count r becomes (r + 1) n(r + 1) / n(r), where n(r) fragments of the same root have the count r.
void FragmentCounts::smooth_by_good_turing() {
  constexpr size_t kLeastTrusted = 6;
  const int rules = data_.coarse.rule_count();
  std::vector<std::array<double, kLeastTrusted + 1>> kinds(data_.coarse.symbol_count());
  for (int body = rules; body < bodies_.size(); ++body) {
    if (counts[body] <= kLeastTrusted) ++kinds[symbol(body)][static_cast<size_t>(counts[body])];
  }
  std::vector<double> freed(kinds.size());
  for (int body = rules; body < bodies_.size(); ++body) {
    const auto seen = static_cast<size_t>(counts[body]);
    if (seen == 0 || seen >= kLeastTrusted) continue;
    const auto& of_root = kinds[symbol(body)];
    const double adjusted = (counts[body] + 1) * of_root[seen + 1] / of_root[seen];
    if (adjusted == 0 || adjusted > counts[body]) continue;  // too few fragments for a sound estimate
    freed[symbol(body)] += std::exchange(counts[body], adjusted) - adjusted;
  }
  share_among_rules(freed);
}

void FragmentCounts::reserve_for_rules(double share) {
  std::vector<double> reserved = totals();
  for (double& total : reserved) total = total == 0 ? 1 : total * share;
  for (double& count : counts) count *= 1 - share;
  share_among_rules(reserved);
}

void FragmentCounts::share_among_rules(const std::vector<double>& by_symbol) {
  for (int rule = 0; rule < data_.coarse.rule_count(); ++rule)
    counts[rule] += by_symbol[data_.coarse.parents[rule]] * data_.coarse.probabilities[rule];
}

std::vector<double> FragmentCounts::totals() const {
  std::vector<double> by_symbol(data_.coarse.symbol_count());
  for (int body = 0; body < bodies_.size(); ++body) by_symbol[symbol(body)] += counts[body];
  return by_symbol;
}

std::vector<FragmentRoot> FragmentCounts::roots() const {
  const std::vector<double> by_symbol = totals();
  std::vector<FragmentRoot> result;
  for (int body = 0; body < bodies_.size(); ++body) {
    if (counts[body] > 0)
      result.push_back({body, 0, static_cast<float>(counts[body] / by_symbol[symbol(body)])});
  }
  return result;
}

LatentGrammar FragmentCounts::compile() const {
  LatentGrammar grammar = LatentGrammar::unrefined(data_.coarse, data_.lexicon);
  std::vector<float> weights(grammar.weights.size());
  std::vector<FragmentRoot> larger;
  for (const FragmentRoot& root : roots()) {
    if (root.body < data_.coarse.rule_count()) {
      weights[root.body] = root.weight;
    } else {
      larger.push_back(root);
    }
  }
  std::vector<double> by_symbol = totals();
  std::ranges::copy(data_.lexicon.tag_counts, by_symbol.begin() + data_.coarse.first_tag);
  grammar.totals = std::vector<float>(by_symbol.begin(), by_symbol.end());
  grammar.weights = std::move(weights);
  grammar.fragments = compile_fragments(data_, bodies_, larger);
  grammar.index_fragments(data_.coarse, data_.lexicon);
  return grammar;
}

}  // namespace graft::core

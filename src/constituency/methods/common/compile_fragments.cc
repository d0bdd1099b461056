#include "constituency/methods/common/compile_fragments.h"

namespace graft::core {

std::vector<bool> find_too_large(const TrainingSet& data, const Bodies& bodies) {
  constexpr int kMostWords = 40;
  constexpr int kMostProductions = 120;
  std::vector<int> words(bodies.size());
  std::vector<int> sizes(bodies.size());
  std::vector<bool> is_too_large(bodies.size());
  for (int body = 0; body < bodies.size(); ++body) {
    const auto& [index, left, right] = bodies[body];
    words[body] = (index >= data.coarse.rule_count() ? 1 : 0) + (is_frontier(left) ? 0 : words[left]) +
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

  const int rules = data.coarse.rule_count();
  const std::vector<float> by_entry = word_factors(data.lexicon);
  std::vector<int> ids(bodies.size()), indexes, lefts, rights, root_starts{0};
  std::vector<uint8_t> root_subsymbols;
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
      root_subsymbols.push_back(gsl::narrow<uint8_t>(root->subsymbol));
      root_weights.push_back(root->weight);
    }
    root_starts.push_back(size_of(root_subsymbols));
  }
  return {std::move(indexes),     std::move(lefts),           std::move(rights),      std::move(factors),
          std::move(root_starts), std::move(root_subsymbols), std::move(root_weights)};
}

}  // namespace graft::core

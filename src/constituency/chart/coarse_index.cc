#include "constituency/chart/coarse_index.h"

#include <map>
#include <numeric>
#include <tuple>

namespace graft::core {
namespace {

class MatrixBuilder {
 public:
  explicit MatrixBuilder(int rows) : rows_(rows) {}

  void add(int row, int source, float probability) { rows_[row].push_back({source, probability}); }

  CoarseIndex::SparseMatrix finish() const {
    CoarseIndex::SparseMatrix matrix{.starts = {0}};
    for (const auto& row : rows_) {
      matrix.terms.insert(matrix.terms.end(), row.begin(), row.end());
      matrix.starts.push_back(size_of(matrix.terms));
    }
    return matrix;
  }

 private:
  std::vector<std::vector<CoarseIndex::Term>> rows_;
};

}  // namespace

CoarseIndex::CoarseIndex(const CoarseGrammar& coarse) {
  const auto pair_of = [&](int rule) {
    const int left = coarse.lefts[rule];
    const int right = coarse.rights[rule];
    return std::tuple((coarse.is_tag(left) ? tag_phrase : 0) + (coarse.is_tag(right) ? phrase_tag : 0), left,
                      right);
  };
  std::map<std::tuple<int, int, int>, int> pair_ids;
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    if (!coarse.is_unary(rule)) pair_ids[pair_of(rule)] = 0;
  }
  for (auto& [pair, id] : pair_ids) {
    const auto [kind, left, right] = pair;
    id = size_of(pair_rights);
    pair_rights.push_back(right);
    Pairs& group = pairs[kind];
    if (group.lefts.empty() || group.lefts.back().symbol != left) group.lefts.push_back({left, id, id});
    ++group.lefts.back().last_pair;
    if (std::ranges::find(group.rights, right) == group.rights.end()) group.rights.push_back(right);
    if (kind != tag_tag) first_tag_pair = id + 1;
  }

  const int phrases = coarse.first_tag;
  MatrixBuilder binary(phrases), binary_over_tags(phrases), binary_by_pair(size_of(pair_rights));
  MatrixBuilder unary(phrases), unary_over_tags(phrases), unary_by_child(coarse.symbol_count());
  first_rules.assign(phrases + 1, 0);
  first_binary_rules.assign(phrases, 0);
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    const int parent = coarse.parents[rule];
    const float probability = coarse.probabilities[rule];
    ++first_rules[parent + 1];
    if (coarse.is_unary(rule)) {
      const int child = coarse.rights[rule];
      ++first_binary_rules[parent];
      (coarse.is_tag(child) ? unary_over_tags : unary).add(parent, child, probability);
      unary_by_child.add(child, parent, probability);
    } else {
      const int pair = pair_ids.at(pair_of(rule));
      (pair >= first_tag_pair ? binary_over_tags : binary).add(parent, pair, probability);
      binary_by_pair.add(pair, parent, probability);
    }
  }
  std::partial_sum(first_rules.begin(), first_rules.end(), first_rules.begin());
  for (int parent = 0; parent < phrases; ++parent) first_binary_rules[parent] += first_rules[parent];

  pairs_by_parent = binary.finish();
  tag_pairs_by_parent = binary_over_tags.finish();
  parents_by_pair = binary_by_pair.finish();
  phrases_by_parent = unary.finish();
  tags_by_parent = unary_over_tags.finish();
  parents_by_child = unary_by_child.finish();
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    if (!coarse.is_unary(rule))
      binary_rules.emplace(key_of(coarse.parents[rule], coarse.lefts[rule], coarse.rights[rule]), rule);
  }
}

}  // namespace graft::core

#include "base/error.h"
#include "constituency/grammar/latent_grammar.h"

namespace graft::core {
namespace {

// Validates the subtrees, and returns each one's production.
std::vector<int> checked_productions(const Subtrees& subtrees, const CoarseGrammar& coarse,
                                     const Lexicon& lexicon) {
  const int count = size_of(subtrees.lefts);
  const int production_count = coarse.rule_count() + lexicon.entry_count();
  require_valid(is_partition(subtrees.starts, production_count, count) && size_of(subtrees.rights) == count &&
                    size_of(subtrees.root_weights) == count &&
                    size_of(subtrees.word_factors) == lexicon.entry_count(),
                "subtree count");
  require_valid(all_within(subtrees.root_weights, 0, 1) && all_within(subtrees.word_factors, 0, 1e12F) &&
                    subtrees.cut_weight > 0 && subtrees.cut_weight <= 1 && subtrees.inner_weight > 0 &&
                    subtrees.inner_weight <= 1,
                "subtree weights");
  std::vector<int> productions;
  productions.reserve(count);
  for (int index = 0; index < production_count; ++index) {
    require_valid(index < coarse.rule_count() || subtrees.count(index) <= 1, "subtree words");
    productions.resize(subtrees.starts[index + 1], index);
  }
  const auto fits = [&](int child, int symbol) {
    if (child < 0 || child >= count) return child == kNone && symbol == kNone;
    return production(coarse, lexicon, productions[child]).parent == symbol;
  };
  for (int subtree = 0; subtree < count; ++subtree) {
    const Production own = production(coarse, lexicon, productions[subtree]);
    require_valid(fits(subtrees.lefts[subtree], own.left) && fits(subtrees.rights[subtree], own.right),
                  "subtree children");
  }
  return productions;
}

}  // namespace

void LatentGrammar::index_subtrees(const CoarseGrammar& coarse, const Lexicon& lexicon) {
  if (subtrees.empty()) return;
  require_valid(fragments.empty() && all_within(layout.subsymbols, 1, 1), "subtree subsymbols");
  const std::vector<int> productions = checked_productions(subtrees, coarse, lexicon);

  std::vector<int> group_starts{0};
  std::vector<Subtrees::Group> groups;
  std::vector<Subtrees::Link> links;
  std::vector<std::pair<int, int>> parents;  // pairs of a child's production and the parent subtree
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    for (const Table<int>* children : {&subtrees.lefts, &subtrees.rights}) {
      parents.clear();
      for (int parent = subtrees.starts[rule]; parent < subtrees.starts[rule + 1]; ++parent) {
        if ((*children)[parent] != kNone) parents.emplace_back(productions[(*children)[parent]], parent);
      }
      std::ranges::sort(parents);
      int last = kNone;
      for (const auto& [index, parent] : parents) {
        if (std::exchange(last, index) != index) groups.push_back({index, size_of(links)});
        links.push_back({parent - subtrees.starts[rule], (*children)[parent] - subtrees.starts[index]});
      }
      group_starts.push_back(size_of(groups));
    }
  }
  groups.push_back({kNone, size_of(links)});
  subtrees.group_starts = std::move(group_starts);
  subtrees.groups = std::move(groups);
  subtrees.links = std::move(links);
}

}  // namespace graft::core

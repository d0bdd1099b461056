#include "constituency/tree_sampler.h"

#include "constituency/grammar/binarise.h"
#include "constituency/grammar/elementary_trees.h"

namespace graft::core {

TreeSampler::TreeSampler(const Grammar& grammar)
    : grammar_(grammar),
      member_(grammar.members[0]),
      rewritings_(member_.layout.subsymbol_starts.back()),
      words_(grammar.lexicon.entry_count()) {
  const Lexicon& lexicon = grammar.lexicon;
  for (int word = 0; word < lexicon.words.keys.size(); ++word) {
    for (int item = lexicon.words.starts[word]; item < lexicon.words.starts[word + 1]; ++item)
      words_[lexicon.word_entries[item]].add(word, lexicon.words.values[item]);
  }
  for_each_elementary_tree(grammar, member_, [&](const ElementaryTree& tree) {
    rewritings_[member_.layout.subsymbol_starts[tree.symbol] + tree.subsymbol].add(
        step_of(tree.production, tree.left, tree.right), tree.probability);
  });
  if (!member_.subtrees.empty()) add_subtrees();
}

TreeSampler::Step TreeSampler::step_of(int index, int left, int right) const {
  const Production rule = production(grammar_.coarse, grammar_.lexicon, index);
  const auto site = [](int symbol, int part) {
    return is_frontier(part) ? Site{symbol, frontier_subsymbol(part)} : Site{symbol, 0, part};
  };
  return {index, site(rule.left, left), site(rule.right, right)};
}

TreeSampler::Step TreeSampler::subtree_step(int subtree) const {
  const Subtrees& subtrees = member_.subtrees;
  const auto index = std::ranges::upper_bound(subtrees.starts, subtree) - subtrees.starts.begin() - 1;
  return step_of(static_cast<int>(index), subtrees.lefts[subtree], subtrees.rights[subtree]);
}

// A subtree's mass is the summed weight of the fragments at its top:
//   mass(t) = product over t's children c of (cut_weight + inner_weight mass(c))
// Subtrees are not sorted by size, so this takes a pass for each level.
void TreeSampler::add_subtrees() {
  constexpr int kMostLevels = 1000;
  const Subtrees& subtrees = member_.subtrees;
  masses_.assign(subtrees.lefts.size(), 1);
  const auto ways = [&](int child) {
    return child == kNone ? 1 : subtrees.cut_weight + subtrees.inner_weight * masses_[child];
  };
  bool has_changed = true;
  for (int level = 0; has_changed && level < kMostLevels; ++level) {
    has_changed = false;
    for (int subtree = 0; subtree < size_of(masses_); ++subtree) {
      const double mass = ways(subtrees.lefts[subtree]) * ways(subtrees.rights[subtree]);
      has_changed = std::exchange(masses_[subtree], mass) != mass || has_changed;
    }
  }
  for (int subtree = 0; subtree < size_of(masses_); ++subtree) {
    const Step step = subtree_step(subtree);
    const int symbol = production(grammar_.coarse, grammar_.lexicon, step.production).parent;
    rewritings_[member_.layout.subsymbol_starts[symbol]].add(
        step, subtrees.root_weights[subtree] * masses_[subtree]);
  }
}

const TreeSampler::Step* TreeSampler::expand(const Site& site, Random& random, Step& scratch) const {
  const Subtrees& subtrees = member_.subtrees;
  if (site.part != kNone && subtrees.empty()) {
    const Fragments& fragments = member_.fragments;
    scratch =
        step_of(fragments.productions[site.part], fragments.lefts[site.part], fragments.rights[site.part]);
    return &scratch;
  }
  if (site.part != kNone &&
      random.uniform() * (subtrees.cut_weight + subtrees.inner_weight * masses_[site.part]) >=
          subtrees.cut_weight) {
    scratch = subtree_step(site.part);
    return &scratch;
  }
  return rewritings_[member_.layout.subsymbol_starts[site.symbol] + site.subsymbol].draw(random);
}

std::optional<Sentence> TreeSampler::draw(Random& random, int most_words) const {
  constexpr int kMostNodesForEachWord = 4;
  const CoarseGrammar& coarse = grammar_.coarse;
  std::vector<BinaryTree::Node> preorder;
  std::vector<Word> tokens;
  for (std::vector<Site> agenda{{kRootSymbol}}; !agenda.empty();) {
    const Site site = agenda.back();
    agenda.pop_back();
    Step scratch{};
    const Step* step = expand(site, random, scratch);
    if (step == nullptr || size_of(preorder) > kMostNodesForEachWord * most_words) return std::nullopt;
    if (step->production < coarse.rule_count()) {
      preorder.push_back({site.symbol, step->production});
      agenda.push_back(step->right);
      if (step->left.symbol != kNone) agenda.push_back(step->left);
      continue;
    }
    const int* word = words_[step->production - coarse.rule_count()].draw(random);
    if (word == nullptr || size_of(tokens) == most_words) return std::nullopt;
    preorder.push_back({.symbol = site.symbol, .right = size_of(tokens)});
    append_word(tokens, std::string(grammar_.lexicon.words.keys[*word]));
  }

  BinaryTree tree;
  std::vector<int> made;
  const auto take = [&] {
    const int node = made.back();
    made.pop_back();
    return node;
  };
  for (auto node = preorder.rbegin(); node != preorder.rend(); ++node) {
    if (!node->is_tag() && !coarse.is_unary(node->rule)) node->left = take();
    if (!node->is_tag()) node->right = take();
    made.push_back(size_of(tree.nodes));
    tree.nodes.push_back(*node);
  }
  return unbinarise(tree, coarse, tokens);
}

}  // namespace graft::core

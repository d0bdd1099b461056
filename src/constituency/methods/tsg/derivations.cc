#include "constituency/methods/tsg/derivations.h"

namespace graft::core {

Derivations::Derivations(const TrainingSet& data) : tree_starts{0} {
  const CoarseGrammar& coarse = data.coarse;
  for (int index = 0; index < coarse.rule_count() + data.lexicon.entry_count(); ++index)
    productions.push_back({production(coarse, data.lexicon, index)});

  for (int tree = 0; tree < size_of(data.trees); ++tree) {
    const int base = tree_starts.back();
    for (const BinaryTree::Node& source : data.trees[tree].nodes) {
      const Node node = source.is_tag()
                            ? Node{coarse.rule_count() + data.entry(tree, source.right), kNone, kNone, kNone}
                            : Node{source.rule, source.left == kNone ? kNone : base + source.left,
                                   base + source.right, kNone};
      for (const int child : {node.left, node.right}) {
        if (child != kNone) nodes[child].parent = size_of(nodes);
      }
      ++productions[node.production].count;
      nodes.push_back(node);
    }
    tree_starts.push_back(size_of(nodes));
  }
  subsymbols.assign(nodes.size(), 0);
  is_site.assign(nodes.size(), 1);
}

}  // namespace graft::core

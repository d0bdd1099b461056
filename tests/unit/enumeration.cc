#include "enumeration.h"

namespace graft::core {
namespace {

const ListedTree kAbsent{{}, {1}, {1}};

struct Lister {
  const CoarseGrammar& coarse;
  const LatentGrammar& grammar;
  const Lattice& lattice;

  // Tries every fragment node of the production against the children.
  void match_fragments(int production, double factor, const ListedTree& left, const ListedTree& right,
                       ListedTree& tree) const {
    const Fragments& fragments = grammar.fragments;
    const auto scores = [](const ListedTree& child, int part) {
      if (is_frontier(part))
        return std::pair(child.sums[frontier_subsymbol(part)], child.bests[frontier_subsymbol(part)]);
      return child.fragments.contains(part) ? child.fragments.at(part) : std::pair(0.0, 0.0);
    };
    for (int node = 0; node < fragments.size(); ++node) {
      if (fragments.productions[node] != production) continue;
      const auto [left_sum, left_best] = scores(left, fragments.lefts[node]);
      const auto [right_sum, right_best] = scores(right, fragments.rights[node]);
      const double sum = factor * fragments.factors[node] * left_sum * right_sum;
      const double best = factor * fragments.factors[node] * left_best * right_best;
      if (sum > 0) tree.fragments[node] = {sum, best};
      for (int root = fragments.root_starts[node]; root < fragments.root_starts[node + 1]; ++root) {
        const int subsymbol = fragments.root_subsymbols[root];
        tree.sums[subsymbol] += fragments.root_weights[root] * sum;
        tree.bests[subsymbol] = std::max(tree.bests[subsymbol], fragments.root_weights[root] * best);
      }
    }
  }

  ListedTree apply(AnchoredRule anchored, const ListedTree& left, const ListedTree& right) const {
    const SubsymbolLayout& layout = grammar.layout;
    const int rule = anchored.rule;
    const int subsymbols = layout.subsymbols[anchored.symbol];
    ListedTree tree{left.rules, std::vector<double>(subsymbols), std::vector<double>(subsymbols)};
    tree.rules.insert(tree.rules.end(), right.rules.begin(), right.rules.end());
    tree.rules.push_back(anchored);
    for (int subsymbol = 0; subsymbol < subsymbols; ++subsymbol) {
      for (int column = 0; column < layout.columns(rule); ++column) {
        const double weight =
            grammar.weights[layout.weight_starts[rule] + subsymbol * layout.columns(rule) + column];
        const int l = layout.left_subsymbols[layout.column_starts[rule] + column];
        const int r = layout.right_subsymbols[layout.column_starts[rule] + column];
        tree.sums[subsymbol] += weight * left.sums[l] * right.sums[r];
        tree.bests[subsymbol] = std::max(tree.bests[subsymbol], weight * left.bests[l] * right.bests[r]);
      }
    }
    match_fragments(rule, 1, left, right, tree);
    return tree;
  }

  std::vector<ListedTree> without_unary(int symbol, int begin, int end) const {
    std::vector<ListedTree> trees;
    for (const Lattice::Reading& reading : lattice.readings) {
      if (reading.token != begin || end != begin + 1 || coarse.first_tag + reading.tag != symbol) continue;
      std::vector<double> scores(grammar.layout.subsymbols[symbol], reading.weight);
      for (int subsymbol = 0; subsymbol < size_of(scores); ++subsymbol)
        scores[subsymbol] *= grammar.emissions[grammar.layout.entry_starts[reading.entry] + subsymbol];
      trees.push_back({{{Forest::kWord, symbol, begin, begin, end}}, scores, scores});
      match_fragments(coarse.rule_count() + reading.entry, reading.weight, kAbsent, kAbsent, trees.back());
    }
    for (int rule = 0; rule < coarse.rule_count(); ++rule) {
      if (coarse.parents[rule] != symbol || coarse.is_unary(rule)) continue;
      for (int split = begin + 1; split < end; ++split) {
        const std::vector<ListedTree> rights = all(coarse.rights[rule], split, end);
        for (const ListedTree& left : all(coarse.lefts[rule], begin, split)) {
          for (const ListedTree& right : rights)
            trees.push_back(apply({rule, symbol, begin, split, end}, left, right));
        }
      }
    }
    return trees;
  }

  std::vector<ListedTree> all(int symbol, int begin, int end) const {
    std::vector<ListedTree> trees = without_unary(symbol, begin, end);
    for (ListedTree& tree : trees) tree.rules.push_back({Forest::kNoRule, symbol, begin, begin, end});
    for (int rule = 0; rule < coarse.rule_count(); ++rule) {
      if (coarse.parents[rule] != symbol || !coarse.is_unary(rule)) continue;
      for (const ListedTree& child : without_unary(coarse.rights[rule], begin, end)) {
        trees.push_back(apply({rule, symbol, begin, begin, end}, kAbsent, child));
      }
    }
    return trees;
  }
};

}  // namespace

AnchoredRule anchor(const Forest& forest, int node, int edge) {
  const Forest::Node& parent = forest.nodes[node];
  const int left = forest.edges[edge].left;
  return {forest.edges[edge].rule, parent.symbol, parent.begin,
          left == kNone ? parent.begin : forest.nodes[left].end, parent.end};
}

std::vector<ListedTree> list_trees(const CoarseGrammar& coarse, const LatentGrammar& grammar,
                                   const Lattice& lattice) {
  return Lister{coarse, grammar, lattice}.all(kRootSymbol, 0, lattice.length);
}

}  // namespace graft::core

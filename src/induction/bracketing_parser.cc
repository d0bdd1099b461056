#include "induction/bracketing_parser.h"

#include <set>

#include "hypergraph/k_best.h"
#include "hypergraph/scored_forest.h"

namespace graft::core {
namespace {

// The span decoder's forest: every binary bracketing, scored as the sum of its spans' scores.
//
//   best(i, i + 1) = 0
//   best(i, j)     = score(i, j) + max over i < k < j of best(i, k) + best(k, j)
//
// With p a span's posterior, its score is log p for max-rule-product and rerank, p for max-rule-sum, and
// max(0, p - bracket cost) for labelled-recall, which then drops the phrases whose p is below that cost.
template <class Score>
ScoredForest all_binary_trees(int length, const Budget& budget, Score&& score) {
  ScoredForest trees;
  Square<int> nodes(length);
  for (int begin = 0; begin < length; ++begin) nodes(begin, begin + 1) = trees.add_leaf(begin);
  for (int width = 2; width <= length; ++width) {
    for (int begin = 0, end = width; end <= length; ++begin, ++end) {
      trees.check(budget, begin);
      const float own = score(begin, end);
      for (int split = begin + 1; split < end; ++split)
        trees.add_edge(0, nodes(begin, split), nodes(split, end), own);
      nodes(begin, end) = trees.close_node(0, begin, end);
    }
  }
  return trees;
}

}  // namespace

std::string BracketingParser::label_of(int symbol) {
  return symbol == kNone ? std::string(kUnnamedPhrase) : fmt::format("{}{}", kUnnamedPhrase, symbol);
}

std::vector<Structure> BracketingParser::best_structures(const Terminals& string,
                                                         const DecodeSettings& settings,
                                                         const Budget& budget) const {
  constexpr float kLeastSpanPosterior = 1e-30F;
  const Decoder decoder = settings.decoder;
  const bool drops_phrases = decoder == Decoder::labelled_recall;
  const bool adds = drops_phrases || decoder == Decoder::max_rule_sum;
  if (!adds && decoder != Decoder::max_rule_product && decoder != Decoder::rerank) refuse_decoder(decoders());
  const std::optional<SpanPosteriors> spans = span_posteriors(string, settings, budget);
  if (!spans) return {};
  const float cost = drops_phrases ? static_cast<float>(settings.bracket_cost) : 0;
  const ScoredForest trees = all_binary_trees(size_of(string), budget, [&](int begin, int end) {
    const float posterior = spans->posteriors(begin, end);
    return adds ? std::max(0.0F, posterior - cost) : std::log(std::max(posterior, kLeastSpanPosterior));
  });

  // Binary trees that differ only in dropped phrases are one tree, so more are looked at than are wanted.
  const int wanted =
      decoder == Decoder::rerank ? std::max(settings.candidates, settings.kbest) : settings.kbest;
  std::vector<Structure> found;
  std::set<std::vector<int>> given;
  KBest list(trees.forest, trees.scores);
  for (int rank = 0; size_of(found) < wanted && rank < wanted + settings.derivations; ++rank) {
    budget.check_time(rank);
    const std::optional<KBest::Path> path = list.next();
    if (!path) break;
    Structure structure{.score = path->score};
    std::vector<int> nodes;
    for (const int edge : path->edges) {
      const Forest::Node& node = trees.parent_of(edge);
      const float posterior = std::min(1.0F, spans->posteriors(node.begin, node.end));
      if (!nodes.empty() && (node.symbol == kNone || posterior < cost)) continue;
      structure.phrases.push_back(
          {node.begin, node.end, label_of(spans->symbols(node.begin, node.end)), posterior});
      nodes.push_back(trees.parents[edge]);
    }
    if (decoder == Decoder::rerank) structure.score = score_structure(string, structure);
    if (given.insert(std::move(nodes)).second) found.push_back(std::move(structure));
  }
  return keep_best(std::move(found), settings.kbest);
}

double BracketingParser::score_string(const Terminals& string, const DecodeSettings&,
                                      const Budget& budget) const {
  return inside(string, std::nullopt, budget);
}

double BracketingParser::score_structure(const Terminals& string, const Structure& structure) const {
  Square<char> tree(size_of(string));
  int branching = 0;
  for (const Phrase& phrase : structure.phrases) {
    tree(phrase.begin, phrase.end) = 1;
    branching += phrase.end > phrase.begin + 1 ? 1 : 0;
  }
  return branching == size_of(string) - 1 ? inside(string, tree, {}) : -HUGE_VAL;
}

}  // namespace graft::core

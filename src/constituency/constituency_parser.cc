#include "constituency/constituency_parser.h"

#include "constituency/decode/constituents.h"
#include "constituency/explain.h"
#include "constituency/impose.h"
#include "constituency/inspect/describe_grammar.h"
#include "constituency/inspect/list_fragments.h"
#include "constituency/inspect/typical_words.h"
#include "syntax/clean.h"
#include "syntax/phrases.h"

namespace graft::core {

void ConstituencyParser::check_wiring(const Wiring& wiring) const {
  const std::vector<int> expected(grammar().span_margins.size(),
                                  padded(SpanLabels(grammar().coarse).count()));
  require_valid(wiring.span_label_counts == expected, "span heads for the grammar");
}

void ConstituencyParser::check_request(int length, const ParseSettings& settings) const {
  if (!grammar().span_margins.empty()) SpanChart::check_size(length, {.bytes = settings.max_chart_bytes});
}

Parse ConstituencyParser::analyse(const Task& task, const ParseSettings& settings,
                                  const Budget& budget) const {
  const CoarseGrammar& coarse = grammar().coarse;
  const ParseInput& input = task.input;
  Parse result;
  const auto decode = [&](Decoding decoding) {
    EdgePosteriors edges;
    decoding.edge_posteriors = &edges;
    const std::vector<ScoredBinaryTree> best = decoding.best_trees(settings.decoding);
    if (best.empty()) return false;
    if (edges.empty()) decoding.compute_posteriors();
    result.log_probability = edges.log_probability();
    const ConstituentPosteriors constituents(coarse, decoding.forest,
                                             edges.posteriors(decoding.forest, decoding.edge_scores));
    for (const auto& [tree, score] : best) {
      budget.check_time(0);
      std::vector<int> sources;
      Sentence sentence = unbinarise(tree, coarse, input.words(), &sources);
      constituents.mark(sentence.tree);
      if (settings.explains)
        sentence.derivation = explain(grammar(), decoding, settings.decoding.decoder, tree, sources);
      result.analyses.push_back({std::move(sentence), score});
    }
    return true;
  };
  const Workspaces::Lease workspace(workspaces_);
  result.fallback =
      CoarseToFine(indexed_, *workspace, task, settings, *budget.monitor).parse(std::cref(decode));

  if (input.constraints.empty() && settings.top_label.empty()) return result;
  for (Analysis& analysis : result.analyses) {
    if (impose(coarse, input.constraints, settings.top_label, analysis.sentence))
      result.fallback = Fallback::constraints;
  }
  // Imposing may have made the others duplicates.
  if (result.fallback == Fallback::constraints) result.analyses.resize(1);
  return result;
}

Sentence ConstituencyParser::flat_analysis(const Task& task, const ParseSettings& settings) const {
  const CoarseGrammar& coarse = grammar().coarse;
  const ParseInput& input = task.input;
  const Lattice lattice = Readings(grammar(), input, settings.given_tags).lattice(Lexicon::Tags::likely);
  std::vector<std::string> tags;
  for (const int tag : grammar().lexicon.likeliest_tags(lattice))
    tags.emplace_back(coarse.labels[coarse.first_tag + tag]);
  Sentence sentence = sentence_of_phrases(input.words(), tags, {});
  if (!SpanLimits(coarse, input, settings.top_label, settings.given_tags == TagTrust::strict).empty())
    impose(coarse, input.constraints, settings.top_label, sentence);
  return sentence;
}

double ConstituencyParser::sum_analyses(const Task& task, const ParseSettings& settings,
                                        const Budget& budget) const {
  double result = -HUGE_VAL;
  const Workspaces::Lease workspace(workspaces_);
  CoarseToFine(indexed_, *workspace, task, settings, *budget.monitor).score([&](const Decoding& decoding) {
    result = decoding.log_probability();
    return std::isfinite(result);
  });
  return result;
}

double ConstituencyParser::score_analysis(const Task& /*task*/, const Sentence& analysis,
                                          const ParseSettings& /*settings*/, const Monitor& monitor) const {
  const Grammar& own = grammar();
  const Sentence cleaned = clean(analysis, {.label_separators = ""});
  const std::optional<BinaryTree> tree = cleaned.words.empty() ? std::nullopt : binarise(cleaned, own.coarse);
  if (!tree) return -HUGE_VAL;

  const std::vector<std::string> words = canonical_spellings(cleaned.words);
  Lattice lattice = own.lexicon.look_up(words, Lexicon::Tags::likely);
  const auto is_unlikely = [&](const BinaryTree::Node& node) {
    return node.is_tag() && lattice.find(node.right, node.symbol - own.coarse.first_tag) == kNone;
  };
  if (std::ranges::any_of(tree->nodes, is_unlikely)) lattice = own.lexicon.look_up(words, Lexicon::Tags::all);

  const Workspaces::Lease workspace(workspaces_);
  return Decoding{own.coarse, own.members, lattice, workspace->forest, workspace->chart, monitor}
      .log_probabilities({&*tree, 1})[0];
}

std::optional<Sentence> ConstituencyParser::draw_sentence(Random& random, int most_words) const {
  if (const std::lock_guard lock(mutex_); !sampler_) sampler_ = std::make_unique<TreeSampler>(grammar());
  return sampler_->draw(random, most_words);
}

void ConstituencyParser::describe(int words, Value& facts) const {
  describe_grammar(grammar(), facts);
  if (words > 0) facts["typical_words"] = typical_words(grammar(), words);
}

FragmentList ConstituencyParser::fragments(const FragmentQuery& query) const {
  return list_fragments(grammar(), query);
}

}  // namespace graft::core

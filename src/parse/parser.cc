#include "parse/parser.h"

#include <malloc.h>

#include <nlohmann/json.hpp>
#include <optional>

#include "chart/forest_builder.h"
#include "chart/refined_chart.h"
#include "decode/constituents.h"
#include "guide/guided_forest.h"
#include "inspect/describe_grammar.h"
#include "inspect/list_fragments.h"
#include "inspect/typical_words.h"
#include "parse/explain.h"
#include "parse/impose.h"
#include "parse/readings.h"
#include "text/spelling.h"
#include "treebank/clean.h"
#include "treebank/phrases.h"

namespace graft::core {
namespace {

constexpr float kLooserPruning = 1e-3F;
// An edge is one of many under its node, so it is held to a lower threshold.
constexpr float kEdgeThresholdShare = 0.1F;

constexpr float kNarrowestMargin = 1;
constexpr float kNarrowing = 0.7F;
// For each token.
constexpr int kEdgesWorthStages = 40;
constexpr int kMostGuidedSpans = 30;
constexpr int kMostGuidedEdges = 300;

constexpr float kGuideWeight = 2;  // against the mean of the grammars' log posteriors

constexpr size_t kLargestIdleWorkspace = size_t{8} << 20U;
constexpr size_t kLeastTrimmedWorkspace = size_t{32} << 20U;

// glibc would keep as much for each thread. This visits the host's whole heap, so it is only for after a slow
// parse.
void return_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

SpanLimits limits_of(const Grammar& grammar, const Sentence& sentence, const ParseSettings& settings) {
  return {grammar.skeleton, sentence, settings.top_label, settings.given_tags == TagTrust::strict};
}

}  // namespace

struct Parser::Workspace {
  SkeletonChart skeleton_chart;
  ForestBuilder builder;
  SpanChart span_chart;
  GuidedForestBuilder guided_builder;
  std::vector<float> guide_scores;
  Forest forest;
  RefinedChart chart;
  std::vector<int> marks;

  size_t bytes() const {
    return skeleton_chart.bytes() + builder.bytes() + span_chart.bytes() + guided_builder.bytes() +
           chart.bytes() + bytes_held(forest.nodes, forest.edges);
  }
};

// A workspace from the parser's pool, for the length of one call.
class Parser::Lease {
 public:
  explicit Lease(const Parser& parser) : parser_(parser) {
    const std::lock_guard lock(parser.mutex_);
    if (parser.idle_.empty()) parser.idle_.push_back(std::make_unique<Workspace>());
    workspace_ = std::move(parser.idle_.back());
    parser.idle_.pop_back();
  }
  ~Lease() {
    if (const size_t bytes = workspace_->bytes(); bytes > kLargestIdleWorkspace) {
      workspace_.reset();  // one long sentence must not hold memory for good
      if (bytes > kLeastTrimmedWorkspace) return_free_memory();
      return;
    }
    const std::lock_guard lock(parser_.mutex_);
    try {
      parser_.idle_.push_back(std::move(workspace_));
    } catch (const std::bad_alloc&) {
      // It is freed instead.
    }
  }
  Lease(const Lease&) = delete;
  Lease& operator=(const Lease&) = delete;

  Workspace* operator->() const { return workspace_.get(); }

 private:
  const Parser& parser_;
  std::unique_ptr<Workspace> workspace_;
};

// The work on one sentence.
class Parser::Cascade {
 public:
  Cascade(const Parser& parser, const Sentence& sentence, const ParseSettings& settings,
          const Monitor& monitor)
      : parser_(parser),
        grammar_(parser.grammar_),
        space_(parser),
        sentence_(sentence),
        settings_(settings),
        monitor_(monitor),
        limits_(limits_of(grammar_, sentence, settings)) {}

  // Calls `use(decoding)` on ever less strict forests until it returns true, and says which it took.
  template <class Use>
  Fallback run(bool is_guided, Fallback last, Use&& use) {
    const Readings readings(grammar_, sentence_, settings_.given_tags);
    const auto refined = [&](float pruning) {
      return build_forest(pruning) && run_stages(pruning) && use(decoding(grammar_.members));
    };
    const auto unrefined = [&](float pruning) {
      return build_forest(pruning) && use(decoding({&parser_.unrefined_, 1}));
    };

    lattice_ = readings.lattice(Lexicon::Tags::likely);
    if (is_guided) {
      space_->span_chart.run(grammar_.guides, grammar_.skeleton, readings.words(), budget());
      const auto guided = [&](float pruning) { return run_guided(pruning, readings.given(), use); };
      if (within_memory([&] { return guided(settings_.pruning); })) return Fallback::none;
      if (retry(guided, settings_.pruning > 1)) return Fallback::pruning;
    }
    check_skeleton_chart();
    if (refined(settings_.pruning)) return is_guided ? Fallback::pruning : Fallback::none;
    if (space_->skeleton_chart.has_tree && retry(refined, settings_.pruning > 1)) return Fallback::pruning;
    const auto with_labels = [&](SpanLimits::Labels labels) {
      limits_.labels = labels;
      return !limits_.empty() && retry(refined, true);
    };
    if (with_labels(SpanLimits::Labels::lowest)) return Fallback::pruning;
    lattice_ = readings.lattice(Lexicon::Tags::all);
    if (retry(refined, true)) return Fallback::tags;
    if (last >= Fallback::skeleton && with_labels(SpanLimits::Labels::not_at_all)) return Fallback::tags;
    return last >= Fallback::skeleton && space_->skeleton_chart.has_tree && retry(unrefined, true)
               ? Fallback::skeleton
               : Fallback::flat;
  }

 private:
  // A forest that outgrows its memory here is only one more attempt that failed, as others follow or the
  // caller did not ask for it.
  template <class Attempt>
  bool within_memory(Attempt&& attempt) {
    try {
      return attempt();
    } catch (const Error& error) {
      if (error.fault() != Fault::limit || monitor_.is_late()) throw;
      return false;
    }
  }

  // Tries the model's own thresholds and then looser ones.
  template <class Attempt>
  bool retry(Attempt&& attempt, bool from_usual) {
    const float usual = std::min(settings_.pruning, 1.0F);
    return within_memory([&] { return (from_usual && attempt(usual)) || attempt(usual * kLooserPruning); });
  }

  void check_skeleton_chart() const {
    const int length = size_of(sentence_.tokens);
    if (const size_t bytes = SkeletonChart::bytes_needed(grammar_.skeleton, length);
        bytes > settings_.max_chart_bytes) {
      fail(Fault::limit, "the chart for {} tokens needs {} MB, and the option max-chart-mb allows {}", length,
           (bytes >> 20U) + 1, settings_.max_chart_bytes >> 20U);
    }
  }

  Budget budget() const { return {&monitor_, settings_.max_chart_bytes}; }

  // Guides that are unsure, as of a foreign sentence, allow nearly everything. Then the margin narrows until
  // the forest is linear in the sentence's length.
  bool build_guided_forest(float pruning, const GivenTags& given) {
    const double allowance =
        settings_.pruning > 0 ? lattice_.length / std::min(double{settings_.pruning}, 1.0) : HUGE_VAL;
    SpanChart& chart = space_->span_chart;
    // A margin is a log ratio, on the scale of a label's cost.
    float margin = std::max(kNarrowestMargin, mean_margin(grammar_.guides) - kLabelCost * std::log(pruning));
    while (margin >= kNarrowestMargin) {
      if (chart.count_within(margin) <= kMostGuidedSpans * allowance) {
        chart.select(margin, budget(), given);
        if (space_->guided_builder.run(grammar_.skeleton, parser_.index_, lattice_, chart, margin,
                                       kMostGuidedEdges * allowance, budget(), space_->forest))
          return meet_constraints();
      }
      margin = kNarrowing * std::min(margin, Guide::kLargestMargin);
    }
    return false;
  }

  template <class Use>
  bool run_guided(float pruning, const GivenTags& given, Use&& use) {
    if (!build_guided_forest(pruning, given)) return false;
    if (size_of(space_->forest.edges) > kEdgesWorthStages * lattice_.length && !run_stages(pruning))
      return false;
    score_edges(space_->span_chart, space_->forest, space_->guide_scores);
    for (float& score : space_->guide_scores) score *= kGuideWeight;
    Decoding guided = decoding(grammar_.members);
    guided.edge_scores = space_->guide_scores;
    return use(guided);
  }

  bool build_forest(float pruning) {
    const float threshold = grammar_.skeleton_threshold * pruning;
    space_->skeleton_chart.run(grammar_.skeleton, parser_.index_, lattice_, threshold, monitor_,
                               limits_.empty() ? nullptr : &limits_);
    space_->builder.run(grammar_.skeleton, parser_.index_, lattice_, space_->skeleton_chart,
                        threshold * kEdgeThresholdShare, budget(), space_->forest);
    return meet_constraints();
  }

  bool meet_constraints() {
    limits_.apply(space_->forest, space_->marks);
    return !space_->forest.empty();
  }

  bool run_stages(float pruning) {
    for (const Grammar::Stage& stage : grammar_.stages) {
      monitor_.check_cancelled();
      const float threshold = stage.threshold * pruning;
      if (threshold == 0) continue;
      if (!space_->chart.run(decoding({}).input(stage.refinement, space_->forest), threshold)) return false;
      prune(space_->forest, space_->chart.posteriors, threshold, space_->marks);
    }
    return !space_->forest.empty();
  }

  Decoding decoding(gsl::span<const Refinement> members) const {
    return {grammar_.skeleton,         members, lattice_,       space_->forest, space_->chart, monitor_,
            settings_.max_chart_bytes, {},      &parser_.ranks_};
  }

  const Parser& parser_;
  const Grammar& grammar_;
  Lease space_;
  const Sentence& sentence_;
  const ParseSettings& settings_;
  const Monitor& monitor_;
  SpanLimits limits_;
  Lattice lattice_;
};

Parser::Parser(Grammar grammar)
    : grammar_(std::move(grammar)),
      index_(grammar_.skeleton),
      unrefined_(Refinement::unrefined(grammar_.skeleton, grammar_.lexicon)),
      ranks_(grammar_.lexicon) {}

Parser::~Parser() = default;

std::optional<Tree> Parser::draw_tree(Random& random, int most_words) const {
  if (const std::lock_guard lock(mutex_); !generator_) generator_ = std::make_unique<Generator>(grammar_);
  return generator_->draw(random, most_words);
}

void Parser::describe(int words, nlohmann::ordered_json& facts) const {
  describe_grammar(grammar_, facts);
  if (words > 0) facts["typical_words"] = typical_words(grammar_, words);
}

Report Parser::fragments(const FragmentQuery& query) const { return list_fragments(grammar_, query); }

Tree Parser::flat_tree(const Sentence& sentence, const ParseSettings& settings) const {
  const Lattice lattice = Readings(grammar_, sentence, settings.given_tags).lattice(Lexicon::Tags::likely);
  std::vector<std::string> tags;
  for (const int tag : grammar_.lexicon.likeliest_tags(lattice))
    tags.emplace_back(grammar_.skeleton.labels[grammar_.skeleton.first_tag + tag]);
  Tree tree = tree_of_phrases(sentence.tokens, tags, {});
  if (!limits_of(grammar_, sentence, settings).empty())
    impose(grammar_.skeleton, sentence.constraints, settings.top_label, tree);
  return tree;
}

Parse Parser::analyse(const Sentence& sentence, const ParseSettings& settings, const Budget& budget) const {
  Parse result;
  const auto decode = [&](Decoding decoding) {
    Beliefs beliefs;
    decoding.beliefs = &beliefs;
    const std::vector<ScoredBinaryTree> best = decoding.best_trees(settings.decoding);
    if (best.empty()) return false;
    if (beliefs.empty()) decoding.gather_beliefs();
    result.log_probability = beliefs.log_probability();
    const ConstituentPosteriors posteriors(grammar_.skeleton, decoding.forest,
                                           beliefs.posteriors(decoding.forest, decoding.edge_scores));
    for (const auto& [tree, score] : best) {
      std::vector<int> sources;
      Tree& added =
          result.trees
              .emplace_back(ScoredTree{unbinarise(tree, grammar_.skeleton, sentence.tokens, &sources), score})
              .tree;
      posteriors.mark(added);
      if (settings.explains)
        added.derivation = explain(grammar_, decoding, settings.decoding.decoder, tree, sources);
    }
    return true;
  };
  result.fallback = Cascade(*this, sentence, settings, *budget.monitor)
                        .run(!grammar_.guides.empty(), Fallback::skeleton, decode);
  if (sentence.constraints.empty() && settings.top_label.empty()) return result;
  for (ScoredTree& scored : result.trees) {
    if (impose(grammar_.skeleton, sentence.constraints, settings.top_label, scored.tree))
      result.fallback = Fallback::constraints;
  }
  if (result.fallback == Fallback::constraints) result.trees.resize(1);  // the others may now be the same
  return result;
}

double Parser::score_sentence(const Sentence& sentence, const ParseSettings& settings,
                              const Budget& budget) const {
  double result = -HUGE_VAL;
  Cascade(*this, sentence, settings, *budget.monitor)
      .run(false, Fallback::tags, [&](const Decoding& decoding) {
        result = decoding.log_probability();
        return std::isfinite(result);
      });
  return result;
}

double Parser::score_tree(const Tree& given, const ParseSettings&, const Monitor& monitor) const {
  const Tree cleaned = clean(given, {.label_separators = ""});
  const std::optional<BinaryTree> tree =
      cleaned.tokens.empty() ? std::nullopt : binarise(cleaned, grammar_.skeleton);
  if (!tree) return -HUGE_VAL;
  const std::vector<std::string> words = canonical_spellings(cleaned.tokens);
  Lattice lattice = grammar_.lexicon.look_up(words, Lexicon::Tags::likely);
  const auto is_unlikely = [&](const BinaryTree::Node& node) {
    return node.is_tag() && lattice.find(node.right, node.symbol - grammar_.skeleton.first_tag) == kNone;
  };
  if (std::ranges::any_of(tree->nodes, is_unlikely))
    lattice = grammar_.lexicon.look_up(words, Lexicon::Tags::all);
  const Lease space(*this);
  return Decoding{grammar_.skeleton, grammar_.members, lattice, space->forest, space->chart, monitor}
      .log_probabilities({&*tree, 1})[0];
}

}  // namespace graft::core

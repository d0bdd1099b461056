#include "parse/parser.h"

#include <optional>

#include "chart/forest_builder.h"
#include "chart/refined_chart.h"
#include "decode/best_tree.h"
#include "decode/viterbi.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

constexpr float kLooserPruning = 1e-3F;
// An edge is one of many under its node, so it is held to a lower threshold.
constexpr float kEdgeThresholdShare = 0.1F;
constexpr float kLeastPosterior = 1e-30F;
constexpr size_t kBytesForEachEdge = 64;  // with its share of the nodes' vectors
constexpr size_t kLargestIdleWorkspace = size_t{32} << 20U;

Tree flat_tree(const Grammar& grammar, gsl::span<const Token> tokens) {
  const Lexicon& lexicon = grammar.lexicon;
  const Lattice lattice = lexicon.look_up(canonical_spellings(tokens), Lexicon::Tags::likely);
  std::vector<std::pair<float, int>> best(tokens.size());
  for (const Lattice::Reading& reading : lattice.readings) {
    best[reading.token] =
        std::max(best[reading.token], {reading.weight * lexicon.tag_counts[reading.tag], reading.tag});
  }
  TreeBuilder builder;
  builder.open(std::string(kRootLabel));
  for (size_t i = 0; i < tokens.size(); ++i) {
    builder.add_word(std::string(grammar.skeleton.labels[grammar.skeleton.first_tag + best[i].second]),
                     tokens[i]);
  }
  builder.close();
  return std::move(builder).finish();
}

}  // namespace

struct Parser::Workspace {
  SkeletonChart skeleton_chart;
  ForestBuilder builder;
  Forest forest;
  RefinedChart chart;
  std::vector<int> marks;
  std::vector<float> scores;

  size_t bytes() const {
    return skeleton_chart.bytes() + builder.bytes() + chart.bytes() +
           bytes_held(forest.nodes, forest.edges, scores);
  }
};

// One attempt at one sentence.
class Parser::Cascade {
 public:
  Cascade(const Parser& parser, Workspace& space, const Lattice& lattice, const ParseSettings& settings,
          const Monitor& monitor)
      : parser_(parser),
        grammar_(parser.grammar_),
        space_(space),
        lattice_(lattice),
        settings_(settings),
        monitor_(monitor) {}

  std::optional<BinaryTree> refined(float pruning) {
    if (!build_forest(pruning)) return std::nullopt;
    for (const Grammar::Stage& stage : grammar_.stages) {
      const float threshold = stage.threshold * pruning;
      if (threshold == 0) continue;
      if (!score(stage.refinement, threshold)) return std::nullopt;
      prune(space_.forest, space_.chart.posteriors, threshold, space_.marks);
      if (space_.forest.empty()) return std::nullopt;
    }
    return decode(grammar_.members);
  }

  std::optional<BinaryTree> unrefined(float pruning) {
    return build_forest(pruning) ? decode({&parser_.unrefined_, 1}) : std::nullopt;
  }

  bool skeleton_has_no_tree() const { return !space_.skeleton_chart.has_tree; }

 private:
  bool build_forest(float pruning) {
    const float threshold = grammar_.skeleton_threshold * pruning;
    space_.skeleton_chart.run(grammar_.skeleton, parser_.index_, lattice_, threshold, monitor_);
    space_.builder.run(grammar_.skeleton, parser_.index_, lattice_, space_.skeleton_chart,
                       threshold * kEdgeThresholdShare, settings_.max_chart_bytes / kBytesForEachEdge,
                       space_.forest);
    return !space_.forest.empty();
  }

  bool score(const Refinement& refinement, float negligible) {
    monitor_.check_cancelled();
    return space_.chart.run(grammar_.skeleton, refinement, lattice_, space_.forest, negligible);
  }

  // The max-rule decoders are those of Petrov and Klein (2007); over several members, of Petrov (2010).
  std::optional<BinaryTree> decode(gsl::span<const Refinement> members) {
    space_.scores.assign(space_.forest.edges.size(), 0);
    for (const Refinement& member : members) {
      if (!score(member, 0)) return std::nullopt;
      if (settings_.decoder == Decoder::viterbi) return viterbi(member, lattice_, space_.forest);
      const bool multiplies = settings_.decoder == Decoder::max_rule_product;
      for (size_t edge = 0; edge < space_.scores.size(); ++edge) {
        const float posterior = space_.chart.posteriors[edge];
        space_.scores[edge] += multiplies ? std::log(std::max(kLeastPosterior, posterior)) : posterior;
      }
    }
    return best_tree(space_.forest, lattice_, space_.scores);
  }

  const Parser& parser_;
  const Grammar& grammar_;
  Workspace& space_;
  const Lattice& lattice_;
  const ParseSettings& settings_;
  const Monitor& monitor_;
};

Parser::Parser(Grammar grammar)
    : grammar_(std::move(grammar)),
      index_(grammar_.skeleton),
      unrefined_(Refinement::unrefined(grammar_.skeleton, grammar_.lexicon)) {}

Parser::~Parser() = default;

Parse Parser::parse(gsl::span<const Token> tokens, const ParseSettings& settings,
                    const Monitor& monitor) const {
  if (tokens.empty()) return {};
  try {
    return parse_within_limits(tokens, settings, monitor);
  } catch (const Error& error) {
    if (error.fault() != Fault::limit || !settings.flat_if_too_long) throw;
    return {flat_tree(grammar_, tokens), Fallback::too_long};
  }
}

Parse Parser::parse_within_limits(gsl::span<const Token> tokens, const ParseSettings& settings,
                                  const Monitor& monitor) const {
  const int length = size_of(tokens);
  if (length > settings.max_length) {
    fail(Fault::limit, "the sentence has {} tokens, and the option max-length allows {}", length,
         settings.max_length);
  }
  if (const size_t bytes = SkeletonChart::bytes_needed(grammar_.skeleton, length);
      bytes > settings.max_chart_bytes) {
    fail(Fault::limit, "the chart for {} tokens needs {} MB, and the option max-chart-mb allows {}", length,
         (bytes >> 20U) + 1, settings.max_chart_bytes >> 20U);
  }

  std::unique_ptr<Workspace> workspace = borrow_workspace();
  const std::vector<std::string> words = canonical_spellings(tokens);
  Lattice lattice = grammar_.lexicon.look_up(words, Lexicon::Tags::likely);
  Cascade cascade(*this, *workspace, lattice, settings, monitor);
  const float loose = std::min(settings.pruning, 1.0F) * kLooserPruning;

  Fallback fallback = Fallback::none;
  std::optional<BinaryTree> tree = cascade.refined(settings.pruning);
  if (!tree && !cascade.skeleton_has_no_tree()) {
    fallback = Fallback::pruning;
    tree = cascade.refined(loose);
  }
  if (!tree) {
    fallback = Fallback::tags;
    lattice = grammar_.lexicon.look_up(words, Lexicon::Tags::all);
    tree = cascade.refined(loose);
  }
  if (!tree && !cascade.skeleton_has_no_tree()) {
    fallback = Fallback::skeleton;
    tree = cascade.unrefined(loose);
  }
  return_workspace(std::move(workspace));
  if (!tree) return {flat_tree(grammar_, tokens), Fallback::flat};
  return {unbinarise(*tree, grammar_.skeleton, tokens), fallback};
}

std::unique_ptr<Parser::Workspace> Parser::borrow_workspace() const {
  const std::lock_guard lock(mutex_);
  if (idle_.empty()) return std::make_unique<Workspace>();
  std::unique_ptr<Workspace> workspace = std::move(idle_.back());
  idle_.pop_back();
  return workspace;
}

void Parser::return_workspace(std::unique_ptr<Workspace> workspace) const {
  if (workspace->bytes() > kLargestIdleWorkspace) return;  // one long sentence must not hold memory for good
  const std::lock_guard lock(mutex_);
  idle_.push_back(std::move(workspace));
}

}  // namespace graft::core

#pragma once

#include "constituency/chart/forest_builder.h"
#include "constituency/chart/latent_chart.h"
#include "constituency/chart/span_forest.h"
#include "constituency/chart/span_limits.h"
#include "constituency/decode/decode.h"
#include "constituency/decode/fragment_ranks.h"
#include "constituency/readings.h"

namespace graft::core {

// A grammar with the tables that searching it needs.
struct IndexedGrammar {
  explicit IndexedGrammar(Grammar source);

  Grammar grammar;
  CoarseIndex index;
  LatentGrammar unrefined;  // the coarse grammar with one subsymbol for each symbol
  RankCache ranks;
};

// The charts of one sentence, kept to be used for the next.
struct ChartWorkspace {
  SpanChart span_chart;
  SpanForestBuilder span_builder;
  std::vector<float> span_scores;  // indexed by edge of the forest
  CoarseChart coarse_chart;
  ForestBuilder coarse_builder;
  Forest forest;
  LatentChart chart;
  std::vector<int> marks;

  size_t bytes() const;
};

// The search for one sentence's forest. The neural span scorers or the coarse grammar prune first, and then
// each pruning pass in turn. When no tree survives, it makes the next of a table of ever looser attempts.
class CoarseToFine {
 public:
  // A callback that is given each forest that survives pruning, and returns whether it found what it needs
  // there.
  using Use = std::function<bool(const Decoding&)>;

  // Fails for a given tag that the grammar does not have, and for constraints that no tree can meet.
  CoarseToFine(const IndexedGrammar& grammar, ChartWorkspace& workspace, const Task& task,
               const ParseSettings& settings, const Monitor& monitor);

  // Makes attempts until `use` returns true. Returns the fallback that this took, or `Fallback::flat` if
  // every attempt failed.
  Fallback parse(const Use& use) { return run(use, true); }
  // Like `parse`, but for computing a probability, which must be the grammar's own: the span scorers do not
  // prune, and no attempt gives up the subsymbols or the labels of the constraints.
  Fallback score(const Use& use) { return run(use, false); }

  struct Attempt;

 private:
  Fallback run(const Use& use, bool is_parsing);
  bool applies(const Attempt& attempt, bool is_parsing) const;
  bool make(const Attempt& attempt, const Use& use);
  bool try_span_scorers(float pruning, const Use& use);
  bool try_coarse_grammar(float pruning, bool is_refined, const Use& use);

  bool build_span_forest(float pruning);
  bool build_coarse_forest(float pruning);
  bool meet_constraints();
  bool run_passes(float pruning);

  Budget budget() const { return {&monitor_, settings_.max_chart_bytes}; }
  Decoding decoding(gsl::span<const LatentGrammar> members) const;

  const IndexedGrammar& indexed_;
  const Grammar& grammar_;
  ChartWorkspace& space_;
  const Task& task_;
  const ParseSettings& settings_;
  const Monitor& monitor_;
  SpanLimits limits_;
  Readings readings_;
  Lexicon::Tags tags_ = Lexicon::Tags::likely;  // the tags that `lattice_` was built with
  Lattice lattice_;
};

}  // namespace graft::core

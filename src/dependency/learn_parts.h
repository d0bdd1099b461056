#pragma once

#include "dependency/dependency_examples.h"
#include "tag/linear/margin_learner.h"

namespace graft::core {

// Each `learn_` function makes the large-margin updates for one sentence.
void learn_rough_arcs(const DependencyExample& example, MarginLearner& pruner);
void learn_relations(const DependencyExample& example, const DependencyModel& model, MarginLearner& labeller);
// `arcs` are those that the pruner keeps. The gold arcs are added to them.
void learn_tree(const DependencyExample& example, ArcScores arcs, MarginLearner& parser,
                const Monitor& monitor);

EventTable count_events(gsl::span<const DependencyExample> examples, const DependencyModel& model);

// Sets the model's `candidates` and `mix` to maximise the held-out attachment score, and its `sharpness` to
// maximise the posteriors of the gold arcs.
void tune_reranking(gsl::span<const DependencyExample> held_out, const Monitor& monitor,
                    DependencyModel& model);

}  // namespace graft::core

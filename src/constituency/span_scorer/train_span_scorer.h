#pragma once

#include "constituency/chart/span_labels.h"
#include "constituency/methods/common/training_set.h"
#include "constituency/span_scorer/span_scorer_options.h"
#include "nn/heads/span/span_learner.h"

namespace graft::core {

// The nodes of a binarised tree, with their labels as `SpanLabels` numbers them.
std::vector<GoldSpan> gold_spans(const BinaryTree& tree, const SpanLabels& labels);

// Whether the options ask for a neural span scorer, and the treebank is large enough for one to help.
bool wants_span_scorer(const SpanScorerOptions& options, gsl::span<const Sentence> sentences);

struct TrainedSpanScorer {
  Components components;  // an encoder and its span head
  float margin;           // for `Grammar::span_margins`
};

// Trains a neural span scorer on `sentences`, which are those behind `training.data`. A few are held out, to
// fit the margin.
TrainedSpanScorer train_span_scorer(const Training& training, const SpanScorerOptions& options,
                                    gsl::span<const Sentence> sentences);

}  // namespace graft::core

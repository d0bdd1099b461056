#pragma once

#include "eval/evaluate.h"

namespace graft::core {

// Recall and precision for each label of a phrase, or each relation, from the most frequent down.
ScoreRows score_by_label(const Evaluator& evaluator, const EvalSettings& settings);

// The metric's main figure for each range of sentence lengths.
ScoreRows score_by_length(const Evaluator& evaluator);

}  // namespace graft::core

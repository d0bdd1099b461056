#pragma once

#include "base/monitor.h"
#include "base/report.h"
#include "eval/scoring_rules.h"
#include "treebank/corpus.h"

namespace graft::core {

// Scores each test tree against the gold tree in the same position.
Report evaluate(const Corpus& gold, const Corpus& test, const ScoringRules& rules, const Monitor& monitor);

}  // namespace graft::core

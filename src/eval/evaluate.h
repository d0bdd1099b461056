#pragma once

#include "base/monitor.h"
#include "base/report.h"
#include "eval/alignment.h"
#include "eval/score_table.h"
#include "eval/scoring_rules.h"
#include "syntax/corpus.h"
#include "syntax/head_rules.h"

namespace graft::core {

enum class Metric { automatic, brackets, unlabelled, attachment, f_structures, meanings };

// The JSON key of a metric's main figure.
inline const char* headline_of(Metric metric) {
  return metric == Metric::attachment ? "uas" : (metric == Metric::meanings ? "identification" : "f1");
}

// The evaluation's options, with the files that they name already read.
struct EvalSettings {
  Metric metric = Metric::automatic;
  int cutoff = 0;  // 0 for the metric's usual one
  ScoringRules rules = ScoringRules::standard();
  HeadRules head_rules = HeadRules::penn();
  bool by_label = false;
  bool by_length = false;
};

// Two corpora that align, and the metric that suits them. All its arguments must outlive it.
class Evaluator {
 public:
  Evaluator(const Corpus& gold, const Corpus& test, const EvalSettings& settings, const Monitor& monitor);

  Metric metric() const { return metric_; }
  const Alignment& pairs() const { return pairs_; }
  // Scores all of `pairs()`, or any subset of them.
  std::vector<ScoreColumn> score(const Alignment& pairs) const;

 private:
  const EvalSettings& settings_;
  const Monitor& monitor_;
  Metric metric_;
  Alignment pairs_;
};

// Scores each test tree against the gold tree in the same position.
Evaluation evaluate(const Corpus& gold, const Corpus& test, const EvalSettings& settings,
                    const Monitor& monitor);

}  // namespace graft::core

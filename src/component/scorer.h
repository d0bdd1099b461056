#pragma once

#include "base/monitor.h"
#include "component/parse_settings.h"
#include "component/task.h"

namespace graft::core {

// The interface of a component that assigns probabilities. It gives natural logarithms, and minus infinity
// for what the grammar cannot derive. Each task has been through the components that come before the scorer.
class Scorer {
 public:
  virtual ~Scorer() = default;

  // log P(sentence), summed over the trees that survive pruning.
  virtual double score_sentence(const Task& task, const ParseSettings& settings,
                                const Monitor& monitor) const = 0;
  // The log probability of one analysis of the task's words, summed over its derivations.
  virtual double score_analysis(const Task& task, const Sentence& analysis, const ParseSettings& settings,
                                const Monitor& monitor) const = 0;
};

}  // namespace graft::core

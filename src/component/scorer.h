#pragma once

#include "base/monitor.h"
#include "component/parse_settings.h"
#include "component/task.h"

namespace graft::core {

// Gives natural logarithms of probabilities, and minus infinity for what the grammar cannot make. Each task
// has been through the components that come before the scorer.
class Scorer {
 public:
  virtual ~Scorer() = default;

  // The sentence's, summed over the trees that survive pruning.
  virtual double score_sentence(const Task& task, const ParseSettings& settings,
                                const Monitor& monitor) const = 0;
  // That of an analysis of the task's words, summed over its derivations.
  virtual double score_analysis(const Task& task, const Sentence& analysis, const ParseSettings& settings,
                                const Monitor& monitor) const = 0;
};

}  // namespace graft::core

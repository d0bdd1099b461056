#pragma once

#include "component/checkpoint.h"
#include "component/component.h"
#include "syntax/corpus.h"
#include "syntax/head_rules.h"

namespace graft::core {

// What a method learns: the components that go between the model's segmenter and its head finder.
using TrainedModel = Components;

// Everything that a training method is given, apart from its own options.
struct TrainingContext {
  const Corpus& corpus;
  const Corpus* dev;  // may be null
  const HeadRules& head_rules;
  const Monitor& monitor;
  uint64_t seed;
  int threads;
  // Opens the checkpoint of one part of the work, from one seed.
  std::function<Checkpoint(uint64_t seed, const char* part)> checkpoint;
  // Scores some components on `dev`. Empty if there is no `dev`.
  std::function<double(const TrainedModel&, int threads, const Monitor&)> dev_score;
};

}  // namespace graft::core

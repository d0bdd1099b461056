#pragma once

#include "learn/common/checkpoint.h"
#include "options/options.h"
#include "parse/engine.h"
#include "treebank/corpus.h"

namespace graft::core {

// All that a method is given.
struct Lesson {
  const Corpus& corpus;
  const Corpus* dev;  // may be null
  const Options& options;
  const Monitor& monitor;
  int threads;
  // The checkpoint of one part of the work, from one seed.
  std::function<Checkpoint(uint64_t seed, const char* part)> checkpoint;
  // An engine's score on `dev`. Empty if there is none.
  std::function<double(const Engine&, int threads, const Monitor&)> dev_score;

  uint64_t seed() const { return options.integer("seed"); }
};

using Learned = std::shared_ptr<const Engine>;

}  // namespace graft::core

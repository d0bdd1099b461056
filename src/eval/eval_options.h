#pragma once

#include "eval/evaluate.h"
#include "options/shared_options.h"

namespace graft::core {

// The options of the scope "eval".
struct EvalOptions {
  enum class Breakdown { none, label, length, both };

  Metric metric = Metric::automatic;
  int cutoff = 0;
  std::string punctuation{kPennPunctuation};
  std::string evalb;
  bool keeps_function_tags = false;
  std::string head_rules;  // a path
  Breakdown by = Breakdown::none;
  int resamples = 10000;
  int seed = kDefaultSeed;

  void bind(OptionBinder& option);

  // Reads the files that the options name.
  EvalSettings settings() const;
};

}  // namespace graft::core

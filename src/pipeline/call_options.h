#pragma once

#include "component/parse_settings.h"
#include "segment/input_options.h"

namespace graft::core {

// What every method is trained with.
struct TrainOptions {
  std::string_view preset = "balanced";
  std::string_view method = "sr-tsg";
  int seed = kDefaultSeed;
  int threads = kEveryCore;
  std::string checkpoints;
  double checkpoint_seconds = 60;
  std::string head_rules;  // a path

  void bind(OptionBinder& option);
};

// The options of a parse call: how input is read, how it is parsed, and on how many threads.
struct ParseOptions {
  InputOptions reading;
  ParseSettings settings;
  int threads = kEveryCore;

  void bind(OptionBinder& option);
};

// The options of a call that describes a model.
struct InspectOptions {
  int typical_words = 0;

  void bind(OptionBinder& option);
};

}  // namespace graft::core

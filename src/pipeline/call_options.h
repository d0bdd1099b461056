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

struct ParseOptions {
  InputOptions reading;
  ParseSettings settings;
  int threads = kEveryCore;

  void bind(OptionBinder& option);
};

struct InspectOptions {
  int typical_words = 0;

  void bind(OptionBinder& option);
};

}  // namespace graft::core

#pragma once

#include "options/shared_options.h"

namespace graft::core {

// How the fragments that the Discard operation makes are weighed against those that were seen (Bod 2000b).
enum class Discarding { discounted, simple, none };

// The strictest condition that the fragments which compete at a step of a derivation must meet.
enum class Competition { category, uniqueness, coherence };

// The training options of `lfg-dop`.
struct LfgDopOptions {
  int fragment_depth = kNoLimitGiven;
  int longest = kMethodsChoice;
  int node_fragments = 24;

  void bind(OptionBinder& option);
};

// The parse-time options of an `lfg-dop` model.
struct LfgParseOptions {
  Discarding discarding = Discarding::discounted;
  Competition competition = Competition::coherence;
  bool uses_f_structures = true;

  void bind(OptionBinder& option);
};

}  // namespace graft::core

#pragma once

#include "base/random.h"
#include "learn/tsg/derivations.h"

namespace graft::core {

// Where the substitution sites are before sampling: at every node, at half of them, at none, or wherever a
// phrase's head word is not its parent's.
enum class Start { minimal, even, maximal, spinal };

// What the option says, or else the method's `usual`.
Start chosen_start(const Options& options, Start usual);

void place_sites(Start start, const Training& training, Random& random, Derivations& derivations);

}  // namespace graft::core

#pragma once

#include "base/random.h"
#include "constituency/methods/tsg/derivations.h"
#include "constituency/methods/tsg/tsg_options.h"

namespace graft::core {

// Sets the substitution sites that sampling starts from.
void place_sites(Start start, const Training& training, Random& random, Derivations& derivations);

}  // namespace graft::core

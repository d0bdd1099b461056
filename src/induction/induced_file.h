#pragma once

#include "component/model_part.h"
#include "induction/alphabet.h"

namespace graft::core {

// Writes the alphabet, and gives the place for the grammar that goes with it.
capnp::AnyPointer::Builder write_alphabet(const Alphabet& alphabet, PartWriter& out);

// The checked alphabet of a part, and the grammar that goes with it.
Alphabet read_alphabet(const PartReader& in);
capnp::AnyPointer::Reader induced_grammar(const PartReader& in);

}  // namespace graft::core

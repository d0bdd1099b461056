#pragma once

#include "base/interner.h"
#include "constituency/methods/common/training_set.h"

namespace graft::core {

struct FragmentRoot {
  int body;
  int subsymbol;
  float weight;
};

// For each body, whether it has so many words or rules that its score could overflow.
std::vector<bool> find_too_large(const TrainingSet& data, const Bodies& bodies);

// For each lexicon entry, P(word | entry) / P(word | tag), or zero for an entry that training never saw.
std::vector<float> word_factors(const Lexicon& lexicon);

// The graph of `roots` and their parts. The roots must be sorted by body, and keep their order.
Fragments compile_fragments(const TrainingSet& data, const Bodies& bodies,
                            gsl::span<const FragmentRoot> roots);

}  // namespace graft::core

#pragma once

#include "constituency/decode/decode.h"
#include "constituency/decode/steps.h"

// The decoders of Data-Oriented Parsing, which choose from a list of derivations.
namespace graft::core {

std::vector<ScoredBinaryTree> by_shortest_derivation(const Decoding& decoding,
                                                     const DecodeSettings& settings);
std::vector<ScoredBinaryTree> by_most_probable_shortest(const Decoding& decoding,
                                                        const DecodeSettings& settings);
std::vector<ScoredBinaryTree> by_n_best_derivations(const Decoding& decoding, const DecodeSettings& settings);
std::vector<ScoredBinaryTree> by_monte_carlo(const Decoding& decoding, const DecodeSettings& settings);

// The shortest derivation if `decoder` chooses by that, and otherwise the most probable. Empty if there is
// none.
Derivation best_derivation(const Steps& steps, Decoder decoder, const RankCache& ranks);

}  // namespace graft::core

#pragma once

#include "decode/decode.h"

// The decoders of Data-Oriented Parsing, which choose from a list of derivations.
namespace graft::core {

std::vector<ScoredBinaryTree> by_shortest_derivation(const Decoding& decoding,
                                                     const DecodeSettings& settings);
std::vector<ScoredBinaryTree> by_most_probable_shortest(const Decoding& decoding,
                                                        const DecodeSettings& settings);
std::vector<ScoredBinaryTree> by_n_best_derivations(const Decoding& decoding, const DecodeSettings& settings);
std::vector<ScoredBinaryTree> by_monte_carlo(const Decoding& decoding, const DecodeSettings& settings);

}  // namespace graft::core

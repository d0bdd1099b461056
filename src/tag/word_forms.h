#pragma once

#include <gsl/span>
#include <string>
#include <string_view>
#include <vector>

#include "tag/tag_map.h"

// What a word's spelling says about it, in any language. Model files hold these classes and features as
// keys, so a change to any is a change of format.
namespace graft::core {

inline constexpr std::string_view kBiasFeature = "bias";

// The word's classes from the widest to the narrowest: its shape, then with its last one, two and three
// characters.
std::vector<std::string> form_classes(std::string_view word);

// The features from which the word's tag is guessed: its shape, affixes and length, and the usual tags of the
// known `words` that it contains or differs from in case.
std::vector<std::string> form_features(std::string_view word, bool starts_sentence, const TagMap& words);

// Sets `probabilities` to the softmax of the features' summed `weights`.
void guess_tags(gsl::span<const TagMap::Items> features, const int* tags, const float* weights,
                std::vector<float>& probabilities);

}  // namespace graft::core

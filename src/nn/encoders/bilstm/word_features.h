#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace graft::core {

// These stand before and after each sentence, and each has one feature.
inline constexpr uint32_t kSentenceStart = 0;
inline constexpr uint32_t kSentenceEnd = 1;

// Appends hashes of what the encoder sees of a word in its canonical spelling: first the word in lower case,
// and then its shape, suffixes and prefixes. Model files hold these numbers, so they must never change.
void add_word_features(std::string_view word, std::vector<uint32_t>& features);

}  // namespace graft::core

#pragma once

#include "base/value.h"
#include "tag/tag_map.h"

namespace graft::core {

using WeighedWords = std::vector<std::pair<double, std::string_view>>;

// The `count` words with the most weight, heaviest first, between spaces. It moves them to the front.
std::string join_heaviest(WeighedWords& words, int count);

// For each tag, its `count` most frequent words.
Value typical_words(const TagMap& words, const StringTable& tags, int count);

}  // namespace graft::core

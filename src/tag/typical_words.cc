#include "tag/typical_words.h"

#include <fmt/core.h>

#include <algorithm>

namespace graft::core {

std::string join_heaviest(WeighedWords& words, int count) {
  const auto last = words.begin() + std::min(count, size_of(words));
  std::ranges::partial_sort(words, last, {},
                            [](const auto& word) { return std::pair(-word.first, word.second); });
  std::string text;
  for (auto word = words.begin(); word != last; ++word)
    text += fmt::format("{}{}", text.empty() ? "" : " ", word->second);
  return text;
}

Value typical_words(const TagMap& words, const StringTable& tags, int count) {
  std::map<std::string_view, WeighedWords> by_tag;
  for (int item = 0; item < words.item_count(); ++item) {
    if (!words.key_of(item).empty())
      by_tag[tags[words.tags[item]]].emplace_back(words.values[item], words.key_of(item));
  }
  Value result = Value::Members();
  for (auto& [tag, own] : by_tag) result[std::string(tag)] = join_heaviest(own, count);
  return result;
}

}  // namespace graft::core

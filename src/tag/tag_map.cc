#include "tag/tag_map.h"

#include <numeric>

namespace graft::core {

TagMap TagMap::from(const Source& source) {
  std::vector<std::string> keys;
  std::vector<int> starts{0};
  std::vector<int> tags;
  std::vector<float> values;
  for (const auto& [key, by_tag] : source) {
    if (by_tag.empty()) continue;
    keys.push_back(key);
    for (const auto& [tag, value] : by_tag) {
      tags.push_back(tag);
      values.push_back(value);
    }
    starts.push_back(size_of(tags));
  }
  return {StringTable::from(keys), std::move(starts), std::move(tags), std::move(values)};
}

TagMap::Items TagMap::find(std::string_view key) const {
  const std::optional<int> index = keys.find(key);
  return index ? items(*index) : Items{};
}

std::optional<int> TagMap::find_tag(Items items, int tag) const {
  for (int item = items.begin; item < items.end; ++item) {
    if (tags[item] == tag) return item;
  }
  return std::nullopt;
}

float TagMap::total(Items items) const {
  return std::accumulate(values.data() + items.begin, values.data() + items.end, 0.0F);
}

int TagMap::best_tag(Items items) const {
  return tags[std::max_element(values.data() + items.begin, values.data() + items.end) - values.data()];
}

// A tag's chance of a new word is the Good-Turing estimate: the share of its tokens whose word was seen once.
std::vector<bool> TagMap::find_closed_tags(int tag_count) const {
  constexpr double kShareOfUsualChance = 0.2;
  std::vector<double> tokens(tag_count), singletons(tag_count);
  for (int item = 0; item < item_count(); ++item) {
    tokens[tags[item]] += values[item];
    singletons[tags[item]] += values[item] == 1 ? 1 : 0;
  }
  const double usual = std::accumulate(singletons.begin(), singletons.end(), 0.0) /
                       std::accumulate(tokens.begin(), tokens.end(), 0.0);
  std::vector<bool> is_closed(tag_count);
  for (int tag = 0; tag < tag_count; ++tag)
    is_closed[tag] = singletons[tag] < kShareOfUsualChance * usual * tokens[tag];
  return is_closed;
}

bool TagMap::is_valid(int tag_count, float lowest, float highest) const {
  return keys.is_valid() && is_partition(starts, keys.size(), tags.size()) && values.size() == tags.size() &&
         all_within(tags, 0, tag_count - 1) && all_within(values, lowest, highest);
}

}  // namespace graft::core

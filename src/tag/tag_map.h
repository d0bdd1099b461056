#pragma once

#include <map>
#include <string>
#include <string_view>

#include "base/string_table.h"

namespace graft::core {

// For each string, a number for some of the tags. An item is one (string, tag) pair.
struct TagMap {
  using Source = std::map<std::string, std::map<int, float>, std::less<>>;

  struct Items {
    int begin = 0;
    int end = 0;

    bool empty() const { return begin == end; }
  };

  StringTable keys;  // sorted
  Table<int> starts = std::vector<int>{0};
  Table<int> tags;
  Table<float> values;

  static TagMap from(const Source& source);

  int item_count() const { return size_of(tags); }
  Items items(int key) const { return {starts[key], starts[key + 1]}; }
  Items find(std::string_view key) const;
  std::optional<int> find_tag(Items items, int tag) const;
  float total(Items items) const;
  int best_tag(Items items) const;
  std::string_view key_of(int item) const {
    return keys[static_cast<int>(std::ranges::upper_bound(starts, item) - starts.begin() - 1)];
  }
  // For a map of word counts, whether each tag is a closed class: one that hardly ever brings a new word, as
  // with determiners and auxiliaries.
  std::vector<bool> find_closed_tags(int tag_count) const;

  bool is_valid(int tag_count, float lowest, float highest) const;
};

}  // namespace graft::core

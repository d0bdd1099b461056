#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/table.h"

namespace graft::core {

// A list of strings in two flat arrays.
struct StringTable {
  Table<char> bytes;
  Table<int> starts = std::vector<int>{0};

  static StringTable from(gsl::span<const std::string> strings);

  int size() const { return size_of(starts) - 1; }
  std::string_view operator[](int index) const {
    return {bytes.data() + starts[index], static_cast<size_t>(starts[index + 1] - starts[index])};
  }
  std::vector<std::string_view> views(int first = 0) const {
    std::vector<std::string_view> all;
    for (int index = first; index < size(); ++index) all.push_back((*this)[index]);
    return all;
  }
  // Binary search, for a table whose strings are sorted.
  std::optional<int> find(std::string_view text) const;
  bool is_valid() const { return !starts.empty() && is_partition(starts, starts.size() - 1, bytes.size()); }
};

}  // namespace graft::core

#include "base/string_table.h"

namespace graft::core {

StringTable StringTable::from(gsl::span<const std::string> strings) {
  std::vector<char> bytes;
  std::vector<int> starts{0};
  for (const std::string& text : strings) {
    bytes.insert(bytes.end(), text.begin(), text.end());
    starts.push_back(size_of(bytes));
  }
  return {std::move(bytes), std::move(starts)};
}

std::optional<int> StringTable::find(std::string_view text) const {
  int low = 0;
  int high = size();
  while (low < high) {
    const int middle = low + (high - low) / 2;
    const int order = (*this)[middle].compare(text);
    if (order == 0) return middle;
    if (order < 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return std::nullopt;
}

}  // namespace graft::core

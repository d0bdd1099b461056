#include "base/trie.h"

#include <deque>

namespace graft::core {

Trie Trie::from(gsl::span<const std::vector<int>* const> strings, std::vector<int>& nodes) {
  struct Prefix {  // with the strings that start with it
    int first;
    int last;
    size_t length;
  };
  std::vector<int> starts{1}, lasts{0};
  nodes.resize(strings.size());
  for (std::deque<Prefix> queue{{0, size_of(strings), 0}}; !queue.empty(); queue.pop_front()) {
    auto [next, last, length] = queue.front();
    for (; next < last && strings[next]->size() == length; ++next) nodes[next] = size_of(starts) - 1;
    while (next < last) {
      const int first = next;
      lasts.push_back((*strings[first])[length]);
      while (next < last && (*strings[next])[length] == lasts.back()) ++next;
      queue.push_back({first, next, length + 1});
    }
    starts.push_back(size_of(lasts));
  }
  return {std::move(starts), std::move(lasts)};
}

std::vector<int> Trie::spell(int node) const {
  std::vector<int> spelling;
  for (; node != kEmpty;
       node = static_cast<int>(std::ranges::upper_bound(child_starts, node) - child_starts.begin() - 1))
    spelling.push_back(symbols[node]);
  std::ranges::reverse(spelling);
  return spelling;
}

void Trie::spread_highest(std::vector<float>& values) const {
  for (int node = size() - 1; node >= 0; --node) {
    for (int child = child_starts[node]; child < child_starts[node + 1]; ++child)
      values[node] = std::max(values[node], values[child]);
  }
}

bool Trie::is_valid() const {
  if (symbols.empty() || size_of(child_starts) != size() + 1 || child_starts[0] != 1 ||
      child_starts.back() != size() || !std::ranges::is_sorted(child_starts))
    return false;
  for (int node = 0; node < size(); ++node) {
    for (int child = child_starts[node]; child < child_starts[node + 1]; ++child) {
      if (child <= node || (child > child_starts[node] && symbols[child - 1] >= symbols[child])) return false;
    }
  }
  return true;
}

}  // namespace graft::core

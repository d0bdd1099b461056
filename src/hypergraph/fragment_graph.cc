#include "hypergraph/fragment_graph.h"

namespace graft::core {

void mark_parts(const Bodies& bodies, std::vector<bool>& is_wanted) {
  for (int body = bodies.size() - 1; body >= 0; --body) {
    for (const int part : {bodies[body][1], bodies[body][2]}) {
      if (is_wanted[body] && !is_frontier(part)) is_wanted[part] = true;
    }
  }
}

std::vector<int> keep_bodies(Bodies& bodies, std::vector<bool> is_wanted) {
  mark_parts(bodies, is_wanted);
  Bodies kept;
  std::vector<int> numbers(bodies.size(), kNone);
  const auto renumber = [&](int part) { return is_frontier(part) ? part : numbers[part]; };
  for (int body = 0; body < bodies.size(); ++body) {
    if (is_wanted[body])
      numbers[body] = kept.intern({bodies[body][0], renumber(bodies[body][1]), renumber(bodies[body][2])});
  }
  bodies = std::move(kept);
  return numbers;
}

}  // namespace graft::core

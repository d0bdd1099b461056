#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace graft::core {

inline constexpr int kSamplesBetweenTests = 100;

// Bod's (1998) bound on the probability that the tree sampled most often is not the most probable: the sum
// over its rivals of (1 - (sqrt p_0 - sqrt p_i)^2)^N. One rival that has not been sampled is counted too.
inline double sampling_error(std::vector<double> shares, double samples) {
  if (shares.empty()) return 1;
  shares.push_back(0);
  const double best = std::sqrt(std::ranges::max(shares));
  double bound = -1;  // the best is no rival of its own
  for (const double share : shares) bound += std::pow(1 - std::pow(best - std::sqrt(share), 2), samples);
  return bound;
}

}  // namespace graft::core

#pragma once

#include <algorithm>
#include <cmath>

#include "base/random.h"

namespace graft::core {

// One slice-sampling step (Neal 2003, stepping out and shrinking) for a density on (low, high).
template <class LogDensity>
double slice_sample(LogDensity&& log_density, double current, double low, double high, double width,
                    Random& random) {
  constexpr int kMostSteps = 32;
  constexpr int kMostShrinks = 200;
  const double level = log_density(current) + std::log(1 - random.uniform());
  double left = current - width * random.uniform();
  double right = left + width;
  int left_steps = random.below(kMostSteps);
  int right_steps = kMostSteps - 1 - left_steps;
  for (; left_steps > 0 && left > low && log_density(left) > level; --left_steps) left -= width;
  for (; right_steps > 0 && right < high && log_density(right) > level; --right_steps) right += width;
  left = std::max(left, low);
  right = std::min(right, high);
  for (int shrink = 0; shrink < kMostShrinks; ++shrink) {
    const double proposal = left + (right - left) * random.uniform();
    if (log_density(proposal) >= level) return proposal;
    (proposal < current ? left : right) = proposal;
  }
  return current;
}

}  // namespace graft::core

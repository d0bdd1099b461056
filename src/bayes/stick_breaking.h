#pragma once

#include <functional>
#include <vector>

namespace graft::core {

// The stick-breaking density grows without end as a tail of weights goes to zero.
inline constexpr double kLeastTopWeight = 1e-4;

// log GEM(weights; alpha), with the last weight as the rest of the stick. Adds each derivative with respect
// to a log weight to `slopes`, if given.
double log_stick_density(const std::vector<double>& weights, double alpha, std::vector<double>* slopes);

// One step up an objective that reads `weights`, and gives its slopes as above.
void climb_simplex(std::vector<double>& weights,
                   const std::function<double(std::vector<double>* slopes)>& objective);

}  // namespace graft::core

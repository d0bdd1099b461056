#pragma once

#include <functional>
#include <vector>

namespace graft::core {

// The floor on a top-level weight, as the stick-breaking density grows without bound when a tail of the
// weights goes to zero.
inline constexpr double kLeastTopWeight = 1e-4;

// log GEM(weights; alpha), with the last weight as the rest of the stick. Adds each derivative with respect
// to a log weight to `slopes`, if given.
double log_stick_density(const std::vector<double>& weights, double alpha, std::vector<double>* slopes);

// Takes one step of gradient ascent on `weights`, which stay a distribution. `objective` reads them and, like
// `log_stick_density`, adds its derivatives to `slopes`.
void climb_simplex(std::vector<double>& weights,
                   const std::function<double(std::vector<double>* slopes)>& objective);

}  // namespace graft::core

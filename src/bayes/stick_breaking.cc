#include "bayes/stick_breaking.h"

#include <numeric>

#include "base/table.h"

namespace graft::core {
namespace {

void normalise_top_level(std::vector<double>& weights) {
  for (double& weight : weights) weight = std::max(weight, kLeastTopWeight);
  const double total = std::reduce(weights.begin(), weights.end());
  for (double& weight : weights) weight /= total;
}

}  // namespace

double log_stick_density(const std::vector<double>& weights, double alpha, std::vector<double>* slopes) {
  double density = (alpha - 1) * std::log(weights.back());
  if (slopes != nullptr) slopes->back() += alpha - 1;
  double tail = weights.back();
  for (int first = size_of(weights) - 2; first >= 0; --first) {
    tail += weights[first];
    density -= std::log(tail);
    for (int i = first; slopes != nullptr && i < size_of(weights); ++i) (*slopes)[i] -= weights[i] / tail;
  }
  return density;
}

// The gradient is projected on the simplex, and scaled so that a whole step is Minka's fixed-point update.
void climb_simplex(std::vector<double>& weights,
                   const std::function<double(std::vector<double>* slopes)>& objective) {
  constexpr int kMostHalvings = 4;
  if (weights.size() == 1) return;
  const std::vector<double> before = weights;
  std::vector<double> slopes(weights.size());
  const double start = objective(&slopes);
  const double total = std::reduce(slopes.begin(), slopes.end());
  double step = 1 / std::max(total, 1.0);
  for (int halvings = 0; halvings <= kMostHalvings; ++halvings, step /= 2) {
    for (size_t i = 0; i < weights.size(); ++i) weights[i] += step * (slopes[i] - before[i] * total);
    normalise_top_level(weights);
    if (objective(nullptr) > start) return;
    weights = before;
  }
}

}  // namespace graft::core

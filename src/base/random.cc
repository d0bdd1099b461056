#include "base/random.h"

#include <boost/random/beta_distribution.hpp>

namespace graft::core {

double Random::beta(double a, double b) { return boost::random::beta_distribution<>(a, b)(engine_); }

}  // namespace graft::core

#pragma once

#include <boost/math/special_functions/digamma.hpp>
#include <cmath>

namespace graft::core {

// log Gamma(x). std::lgamma is not safe on threads, as it writes the sign to a global.
inline double log_gamma(double x) {
  int sign = 0;
  return lgamma_r(x, &sign);
}

inline double digamma(double x) {
  namespace policies = boost::math::policies;
  return boost::math::digamma(x, policies::make_policy(policies::promote_double<false>()));
}

// What `count` observations add to the log normaliser of a Dirichlet distribution, through one parameter.
inline double log_rising(double prior, double count) { return log_gamma(prior + count) - log_gamma(prior); }

}  // namespace graft::core

#pragma once

#include "constituency/chart/latent_chart.h"

namespace graft::core {

// What the members of a product, and any guides, make of one forest.
class EdgePosteriors {
 public:
  bool empty() const { return members_ == 0; }
  // Of a chart that has its posteriors.
  void add_member(const LatentChart& chart, const Lattice& lattice, const Forest& forest);

  // The mean over the members, of the sentence over the forest.
  double log_probability() const { return log_probability_ / members_; }
  // By edge. `span_scores` may be empty.
  std::vector<float> posteriors(const Forest& forest, gsl::span<const float> span_scores) const;

 private:
  int members_ = 0;
  double log_probability_ = 0;
  std::vector<float> sums_;
};

}  // namespace graft::core

#pragma once

#include "constituency/chart/latent_chart.h"

namespace graft::core {

// The posteriors of one forest's edges, combined over the members of a product and any neural span scorers.
class EdgePosteriors {
 public:
  bool empty() const { return members_ == 0; }
  // Adds the posteriors of one member, whose chart must have run both its passes.
  void add_member(const LatentChart& chart, const Lattice& lattice, const Forest& forest);

  // log P(sentence), summed over the forest's trees and averaged over the members.
  double log_probability() const { return log_probability_ / members_; }
  // Each edge's posterior. Without `span_scores`, it is the mean over the members. With them, it comes from
  // inside-outside over the forest with the edge weights
  //   P(edge | its node)^a exp(span score)^b,   for fixed powers a and b below 1
  std::vector<float> posteriors(const Forest& forest, gsl::span<const float> span_scores) const;

 private:
  int members_ = 0;
  double log_probability_ = 0;
  std::vector<float> sums_;
};

}  // namespace graft::core

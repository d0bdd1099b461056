#pragma once

#include <string>

#include "constituency/methods/tsg/sample_average.h"
#include "constituency/methods/tsg/samplers.h"
#include "constituency/methods/tsg/tsg_options.h"

namespace graft::core {

// The priors that the options ask for, at the top level only.
FragmentPrior fragment_prior(const TsgOptions& options);

std::string describe_sweep(int sweep, int sweeps, const Chain::Summary& summary);

// Samples the substitution sites of a treebank whose nodes have subsymbols, and averages the last samples.
class FragmentLearner {
 public:
  // Changes `derivations` as it goes. The blocked sampler moves each node among its `choices`.
  FragmentLearner(const Training& training, const TsgOptions& options, Derivations& derivations,
                  const std::vector<int>& subsymbols, const FragmentPrior& prior, SubsymbolChoices choices,
                  int usual_sweeps, Random& random);

  bool is_done() const { return sweep_ == sweeps_; }
  void run_sweep(const Monitor& monitor);

  const SampleAverage& average() const { return average_; }
  LatentGrammar compile(const Smoothing& smoothing) const;

  void transfer(Archive& archive) { archive(sweep_, chain_, choices_, average_); }

 private:
  TsgOptions options_;
  int sweeps_;
  int sweep_ = 0;
  Chain chain_;
  SubsymbolChoices choices_;
  SampleAverage average_;
};

}  // namespace graft::core

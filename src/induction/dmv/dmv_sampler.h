#pragma once

#include "induction/dmv/dmv_chart.h"
#include "induction/dmv/dmv_model.h"
#include "induction/dmv/function_words.h"
#include "induction/string_set.h"

namespace graft::core {

// The blocked sampler of `tsg-dmv` (Cohn et al. 2010, section 4.2), which draws a sentence's tree and its
// fragments at once.
class DmvSampler {
 public:
  DmvSampler(const StringSet& data, uint64_t seed);

  // Initialises each string of up to `longest` words with its Viterbi tree under `grammar`, in which each
  // node becomes a substitution site with `cut_probability`.
  void start(const DmvGrammar& grammar, int longest, const FunctionWords& leaves, double cut_probability,
             const Monitor& monitor);
  // Takes one Metropolis-Hastings step for each string of up to `longest` words. A string that has no
  // derivation yet always accepts the proposal.
  void sweep(int longest, const FunctionWords& leaves, const Monitor& monitor);
  void resample() { model_.resample(random_); }

  const DmvModel& model() const { return model_; }
  // Each string's current derivation, as its fragments in preorder.
  const std::vector<std::vector<int>>& derivations() const { return derivations_; }
  void transfer(Archive& archive) { archive(model_, derivations_, random_); }

 private:
  std::vector<int> fragments_of(gsl::span<const DmvStep> steps);
  void resample_string(int index, const FunctionWords& leaves);

  const StringSet& data_;
  SplitHead layout_;
  DmvModel model_;
  std::vector<std::vector<int>> derivations_;
  Random random_;
  ScoredForest forest_;
  DmvChart<DmvModel> chart_;
  std::vector<DmvStep> steps_;
};

}  // namespace graft::core

#pragma once

#include <optional>
#include <unordered_map>

#include "base/random.h"
#include "constituency/decode/steps.h"

namespace graft::core {

// Draws derivations of a sentence by Metropolis-Hastings (Cohn et al. 2010, section 5). The chart proposes
// them as if each rewriting were independent. The test corrects for the model's caching, by which a rule or
// fragment that a derivation has used once is likelier in the rest of it.
class DerivationSampler {
 public:
  DerivationSampler(const Steps& steps, Random& random) : steps_(steps), random_(random) {}

  // One from the chart alone, or none if its scores are too broken to draw from.
  std::optional<Derivation> draw();
  // Moves the chain on. Returns false if there is no proposal.
  bool advance();

  const Derivation& derivation() const { return current_; }
  // Of the derivation given the sentence, under the chart's grammar.
  double log_probability() const;

 private:
  Step draw_step(int node, int part);
  double log_correction(const Derivation& derivation) const;

  const Steps& steps_;
  Random& random_;
  std::unordered_map<size_t, std::pair<std::vector<Step>, std::vector<double>>>
      tables_;  // by cell, with running sums
  Derivation current_;
  double current_correction_ = 0;
};

}  // namespace graft::core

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

  // Draws a derivation top down from the chart alone, with no Metropolis-Hastings test, taking each step with
  // probability `Step::share`. Gives none if a cell on the way has no usable step.
  std::optional<Derivation> draw();
  // Takes one step of the Markov chain. Returns false if no proposal could be drawn.
  bool advance();

  const Derivation& derivation() const { return current_; }
  // log P(current derivation | sentence) under the chart's grammar.
  double log_probability() const;

 private:
  Step draw_step(int node, int part);
  double log_correction(const Derivation& derivation) const;

  const Steps& steps_;
  Random& random_;
  // The steps of each cell visited so far, with the running sums of their shares.
  std::unordered_map<size_t, std::pair<std::vector<Step>, std::vector<double>>> tables_;
  Derivation current_;
  double current_correction_ = 0;
};

}  // namespace graft::core

#include "learn/pcfg/pcfg.h"

#include "learn/latent/estimate.h"
#include "learn/latent/expectation.h"

namespace graft::core {

Grammar train_pcfg(const Training& training) {
  const TrainingSet& data = training.data;
  const StateCounts counts =
      Expectation(data, 1, training.monitor).counts(Refinement::unrefined(data.skeleton, data.lexicon));
  return data.grammar_with(estimate(data, counts, {}));
}

}  // namespace graft::core

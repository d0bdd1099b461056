#include "constituency/methods/pcfg/pcfg.h"

#include "constituency/methods/latent/estimate.h"
#include "constituency/methods/latent/expectation.h"

namespace graft::core {

Grammar train_pcfg(const Training& training, const NoOptions& /*options*/) {
  const TrainingSet& data = training.data;
  const SubsymbolCounts counts =
      Expectation(data, 1, training.monitor).counts(LatentGrammar::unrefined(data.coarse, data.lexicon));
  return data.grammar_with(estimate(data, counts, {}));
}

}  // namespace graft::core

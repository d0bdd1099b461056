#include "learn/pcfg/pcfg.h"

namespace graft::core {

Grammar train_pcfg(const Training& training) {
  constexpr float kThreshold = 1e-4F;
  const TrainingSet& data = training.data;
  return {.skeleton = data.skeleton,
          .lexicon = data.lexicon,
          .skeleton_threshold = kThreshold,
          .members = {Refinement::unrefined(data.skeleton, data.lexicon)}};
}

}  // namespace graft::core

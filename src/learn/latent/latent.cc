#include "learn/latent/latent.h"

#include "learn/latent/fixed_states.h"
#include "learn/latent/split_merge.h"

namespace graft::core {

Grammar train_latent(const Training& training) {
  if (training.options.integer("fixed-subsymbols") > 0) return train_fixed_states(training);
  SplitMerge learner(training);
  const auto transfer = [&](Archive& archive) { archive(learner); };
  training.checkpoint.resume(transfer, training.monitor);
  learner.run(training.monitor, [&] { training.checkpoint.offer(transfer, training.monitor); });
  training.checkpoint.offer(transfer, training.monitor, true);
  return learner.compile();
}

}  // namespace graft::core

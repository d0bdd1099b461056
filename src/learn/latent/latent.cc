#include "learn/latent/latent.h"

#include "learn/latent/split_merge.h"

namespace graft::core {

Grammar train_latent(const Training& training) {
  SplitMerge learner(training);
  const auto transfer = [&](Archive& archive) { archive(learner); };
  training.checkpoint.resume(transfer, training.monitor);
  learner.run(training.monitor, [&] { training.checkpoint.offer(transfer, training.monitor); });
  training.checkpoint.offer(transfer, training.monitor, true);
  return learner.compile();
}

}  // namespace graft::core

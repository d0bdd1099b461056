#include "constituency/methods/latent/latent.h"

#include "constituency/methods/latent/fixed_subsymbols.h"
#include "constituency/methods/latent/split_merge.h"

namespace graft::core {

Grammar train_latent(const Training& training, const LatentOptions& options) {
  if (options.fixed_subsymbols > 0) return train_fixed_subsymbols(training, options);
  SplitMerge learner(training, options.split_merge);
  const auto transfer = [&](Archive& archive) { archive(learner); };
  training.checkpoint.resume(transfer, training.monitor);
  learner.run(training.monitor, [&] { training.checkpoint.offer(transfer, training.monitor); });
  training.checkpoint.offer(transfer, training.monitor, true);
  return learner.compile();
}

}  // namespace graft::core

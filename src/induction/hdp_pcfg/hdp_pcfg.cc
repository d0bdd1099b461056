#include "induction/hdp_pcfg/hdp_pcfg.h"

#include "induction/hdp_pcfg/hdp_pcfg_parser.h"
#include "induction/hdp_pcfg/hdp_pcfg_posterior.h"

namespace graft::core {

TrainedModel train_hdp_pcfg(const TrainingContext& context, const HdpPcfgOptions& options) {
  const StringSet data = StringSet::from(context, options.strings);
  const int symbols = options.hdp.truncation;
  const int iterations = given_or(options.hdp.iterations, 100);
  const double binary = options.hdp.alpha_binary;
  Random random(context.seed);
  HdpPcfgPosterior posterior(
      data, symbols,
      {options.hdp.alpha, options.hdp.alpha_type, options.hdp.alpha_emission, binary > 0 ? binary : symbols},
      random);
  int done = 0;
  const auto transfer = [&](Archive& archive) { archive(done, posterior); };
  Checkpoint checkpoint = context.checkpoint(context.seed, "");
  checkpoint.resume(transfer, context.monitor);
  while (done < iterations) {
    const bool is_warm = done++ >= options.hdp.warm_up;
    const double bound = posterior.recount(posterior.grammar(is_warm), context.threads, context.monitor);
    if (is_warm && options.hdp.fit_top_level) posterior.improve_top_level();
    checkpoint.offer(transfer, context.monitor);
    context.monitor.report(fmt::format("iteration {} of {}: bound {:.1f}", done, iterations, bound),
                           1.0 * done / iterations);
  }
  return {std::make_shared<HdpPcfgParser>(data.alphabet, posterior.grammar(false), posterior.totals())};
}

}  // namespace graft::core

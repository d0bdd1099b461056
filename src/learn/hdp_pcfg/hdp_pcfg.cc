#include "learn/hdp_pcfg/hdp_pcfg.h"

#include "induced/state_engine.h"
#include "learn/hdp_pcfg/state_posterior.h"

namespace graft::core {

Learned train_hdp_pcfg(const Lesson& lesson) {
  const Options& options = lesson.options;
  const StringSet data = StringSet::from(lesson);
  const int states = options.integer("truncation");
  const int iterations = options.integer_or("iterations", 100);
  const double binary = options.real("alpha-binary");
  Random random(lesson.seed());
  StatePosterior posterior(data, states,
                           {options.real("alpha"), options.real("alpha-type"), options.real("alpha-emission"),
                            binary > 0 ? binary : states},
                           random);
  int done = 0;
  const auto transfer = [&](Archive& archive) { archive(done, posterior); };
  Checkpoint checkpoint = lesson.checkpoint(lesson.seed(), "");
  checkpoint.resume(transfer, lesson.monitor);
  while (done < iterations) {
    const bool is_warm = done++ >= options.integer("warm-up");
    const double bound = posterior.recount(posterior.grammar(is_warm), lesson.threads, lesson.monitor);
    if (is_warm && options.flag("fit-top-level")) posterior.improve_top_level();
    checkpoint.offer(transfer, lesson.monitor);
    lesson.monitor.report(fmt::format("iteration {} of {}: bound {:.1f}", done, iterations, bound),
                          1.0 * done / iterations);
  }
  return std::make_shared<StateEngine>(data.alphabet, posterior.grammar(false), posterior.totals());
}

}  // namespace graft::core

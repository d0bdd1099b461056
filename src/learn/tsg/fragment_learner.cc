#include "learn/tsg/fragment_learner.h"

namespace graft::core {

FragmentPrior fragment_prior(const Options& options) {
  FragmentPrior prior;
  if (options.text("prior") == "dirichlet") prior.restaurants = {.discount = 0, .resamples_discount = false};
  if (const double strength = options.real("strength"); strength > 0) {
    prior.restaurants.strength = strength;
    prior.restaurants.resamples_strength = false;
  }
  if (options.text("base") == "geometric") prior.geometric_stop = options.real("geometric-stop");
  return prior;
}

std::string describe_sweep(int sweep, int sweeps, const Chain::Summary& summary) {
  return fmt::format("sweep {} of {}: log posterior {:.0f}, {:.1f}% accepted, {} elementary trees", sweep,
                     sweeps, summary.log_posterior, 100 * summary.acceptance, summary.fragments);
}

FragmentLearner::FragmentLearner(const Training& training, Derivations& derivations,
                                 const std::vector<int>& states, const FragmentPrior& prior,
                                 StateChoices choices, int usual_sweeps, Random& random)
    : training_(training),
      sweeps_(training.options.integer_or("sweeps", usual_sweeps)),
      chain_(derivations, states, prior, true, random),
      choices_(std::move(choices)),
      average_(training.data, states) {}

void FragmentLearner::run_sweep(const Monitor& monitor) {
  const Options& options = training_.options;
  if (options.text("sampler") == "local" && chain_.model.tsg().is_on()) {
    sweep_local(chain_, monitor);
  } else {
    sweep_blocked(chain_, choices_, monitor);
  }
  const Chain::Summary summary = chain_.finish_sweep();
  ++sweep_;
  // Samples are spread evenly over the share of the sweeps that is averaged, and the last sweep is always
  // one.
  const int averaged = std::max(1, static_cast<int>(sweeps_ * options.real("average")));
  const int gap = (averaged + options.integer("max-samples") - 1) / options.integer("max-samples");
  if (const int left = sweeps_ - sweep_; left < averaged && left % gap == 0) average_.add(chain_);
  monitor.report(describe_sweep(sweep_, sweeps_, summary), static_cast<double>(sweep_) / sweeps_);
}

Refinement FragmentLearner::compile(const Smoothing& smoothing) const {
  const Options& options = training_.options;
  return average_.compile(
      chain_.derivations.productions,
      {smoothing, static_cast<float>(options.real("min-fragment-count")), options.flag("add-rule-counts")});
}

}  // namespace graft::core

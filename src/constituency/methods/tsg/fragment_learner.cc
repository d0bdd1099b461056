#include "constituency/methods/tsg/fragment_learner.h"

namespace graft::core {

FragmentPrior fragment_prior(const TsgOptions& options) {
  FragmentPrior prior;
  if (options.is_dirichlet) prior.restaurants = {.discount = 0, .resamples_discount = false};
  if (options.strength > 0) {
    prior.restaurants.strength = options.strength;
    prior.restaurants.resamples_strength = false;
  }
  if (options.has_geometric_base) prior.geometric_stop = options.geometric_stop;
  return prior;
}

std::string describe_sweep(int sweep, int sweeps, const Chain::Summary& summary) {
  return fmt::format("sweep {} of {}: log posterior {:.0f}, {:.1f}% accepted, {} elementary trees", sweep,
                     sweeps, summary.log_posterior, 100 * summary.acceptance, summary.fragments);
}

FragmentLearner::FragmentLearner(const Training& training, const TsgOptions& options,
                                 Derivations& derivations, const std::vector<int>& subsymbols,
                                 const FragmentPrior& prior, SubsymbolChoices choices, int usual_sweeps,
                                 Random& random)
    : options_(options),
      sweeps_(given_or(options.sweeps.sweeps, usual_sweeps)),
      chain_(derivations, subsymbols, prior, true, random),
      choices_(std::move(choices)),
      average_(training.data, subsymbols) {}

void FragmentLearner::run_sweep(const Monitor& monitor) {
  if (options_.samples_locally && chain_.model.tsg().is_on()) {
    sweep_local(chain_, monitor);
  } else {
    sweep_blocked(chain_, choices_, monitor);
  }
  const Chain::Summary summary = chain_.finish_sweep();
  ++sweep_;
  if (options_.sweeps.is_averaged(sweep_, sweeps_)) average_.add(chain_);
  monitor.report(describe_sweep(sweep_, sweeps_, summary), static_cast<double>(sweep_) / sweeps_);
}

LatentGrammar FragmentLearner::compile(const Smoothing& smoothing) const {
  return average_.compile(
      chain_.derivations.productions,
      {smoothing, static_cast<float>(options_.sweeps.min_fragment_count), options_.add_rule_counts});
}

}  // namespace graft::core

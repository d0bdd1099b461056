#include "constituency/methods/sr_tsg/sr_tsg.h"

#include "constituency/methods/latent/split_merge.h"
#include "constituency/methods/sr_tsg/likely_subsymbols.h"
#include "constituency/methods/sr_tsg/sampled_subsymbols.h"
#include "constituency/methods/tsg/fragment_learner.h"
#include "constituency/methods/tsg/starts.h"

namespace graft::core {
namespace {

constexpr int kUsualRefinedSweeps = 60;

FragmentPrior hierarchy_of(const SrTsgOptions& options) {
  FragmentPrior prior = fragment_prior(options.tsg);
  prior.tsg = options.level_sr_tsg;
  prior.sr_cfg = options.level_sr_cfg;
  prior.ru_cfg = options.level_ru_cfg;
  prior.is_uniform = true;
  if (!prior.tsg && !prior.sr_cfg && !prior.ru_cfg)
    fail(Fault::option, "sr-tsg needs one of the options level-sr-tsg, level-sr-cfg and level-ru-cfg");
  return prior;
}

// Learns the subsymbols first, by EM or by sampling, and then the fragments.
class Learner {
 public:
  Learner(const Training& training, const SrTsgOptions& options)
      : training_(training),
        options_(options),
        prior_(hierarchy_of(options)),
        random_(training.seed),
        derivations_(training.data) {
    if (!options.samples_subsymbols) {
      by_em_.emplace(training, options.split_merge);
    } else {
      by_sampling_.emplace(training, options, derivations_, prior_, random_);
    }
  }

  Grammar run() {
    const double subsymbols_share = by_em_ ? 0.4 : 0.9;
    const Monitor first = training_.monitor.part(0, subsymbols_share);
    const Monitor second = training_.monitor.part(subsymbols_share, 1);
    const Checkpoint::Transfer transfer = [&](Archive& archive) { archive(*this); };
    const auto save = [&] {
      training_.checkpoint.offer(transfer, training_.monitor, fragments_ && fragments_->is_done());
    };

    training_.checkpoint.resume(transfer, training_.monitor);
    if (by_em_) by_em_->run(first, save);
    for (; by_sampling_ && !by_sampling_->is_done(); save()) by_sampling_->run_sweep(first);
    if (!fragments_) start_fragments();
    for (; !fragments_->is_done(); save()) fragments_->run_sweep(second);
    return compile();
  }

  void transfer(Archive& archive) {
    by_em_ ? archive(*by_em_) : archive(*by_sampling_);
    bool has_fragments = fragments_.has_value();
    archive(has_fragments);
    if (has_fragments && !fragments_) start_fragments();
    if (has_fragments) archive(*fragments_);
    archive(random_);  // last, as setting up the others draws from it
  }

 private:
  void start_fragments() {
    const TrainingSet& data = training_.data;
    SubsymbolChoices choices = by_em_ ? take_likely_subsymbols(data, by_em_->latent(), derivations_)
                                      : SubsymbolChoices::fixed(derivations_);
    const std::vector<int> subsymbols = by_em_ ? std::vector<int>(by_em_->counts().layout.subsymbols.begin(),
                                                                  by_em_->counts().layout.subsymbols.end())
                                               : by_sampling_->subsymbols();
    place_sites(prior_.tsg ? options_.tsg.start_or(Start::minimal) : Start::minimal, training_, random_,
                derivations_);
    fragments_.emplace(training_, options_.tsg, derivations_, subsymbols, prior_, std::move(choices),
                       kUsualRefinedSweeps, random_);
  }

  // Matching fragments costs much more than rules do, so a last coarse-to-fine pass prunes with the refined
  // rules alone.
  Grammar compile() const {
    constexpr float kLastThreshold = 1e-4F;
    const TrainingSet& data = training_.data;
    const Smoothing smoothing = options_.split_merge.smoothing();
    const SubsymbolCounts counts = by_em_ ? by_em_->counts() : fragments_->average().rule_counts();
    // The hierarchy has smoothed the rules, and more would only blur them.
    const Smoothing own{
        .words = smoothing.words, .word_prior = smoothing.word_prior, .class_prior = smoothing.class_prior};
    Grammar grammar = (by_em_ ? by_em_->tree() : by_sampling_->tree())
                          .coarse_to_fine_grammar(data, counts, smoothing, fragments_->compile(own));
    grammar.passes.push_back({estimate(data, counts, smoothing), kLastThreshold});
    return grammar;
  }

  const Training& training_;
  const SrTsgOptions& options_;
  FragmentPrior prior_;
  Random random_;
  Derivations derivations_;
  std::optional<SplitMerge> by_em_;
  std::optional<SampledSubsymbols> by_sampling_;
  std::optional<FragmentLearner> fragments_;
};

}  // namespace

Grammar train_sr_tsg(const Training& training, const SrTsgOptions& options) {
  return Learner(training, options).run();
}

}  // namespace graft::core

#include "dependency/dependency.h"

#include <numeric>

#include "base/random.h"
#include "dependency/dependency_parser.h"
#include "dependency/learn_parts.h"
#include "syntax/head_check.h"
#include "tag/perceptron/perceptron_tagger.h"

namespace graft::core {
namespace {

class DependencyTrainer {
 public:
  DependencyTrainer(const TrainingContext& context, const DependencyOptions& options)
      : context_(context),
        options_(options),
        model_(list_names(context.corpus, context_.head_rules)),
        examples_(make_examples(context.corpus, context_.head_rules, model_, context.monitor)),
        random_(context.seed) {
    check_head_rules(context.head_rules, context.corpus.sentences(), context.monitor);
    random_.shuffle(examples_);
  }

  TrainedModel run() && {
    constexpr int kPrunerEpochs = 2;
    constexpr int kClassifierEpochs = 6;
    constexpr double kShareBefore = 0.3;
    const Monitor& monitor = context_.monitor;
    model_.pruner = learn("pruner", 2, kPrunerEpochs, monitor.part(0, kShareBefore / 3), learn_rough_arcs);
    std::vector<float> tagger_weights =
        learn("tagger", 16, kClassifierEpochs, monitor.part(kShareBefore / 3, 2 * kShareBefore / 3),
              [&](const DependencyExample& example, MarginLearner& tagger) {
                PerceptronTagger::learn(example.features.words(), example.classes, model_.coarse_tags,
                                        model_.fine_tags, tagger);
              });
    model_.labeller =
        learn("labeller", 8, kClassifierEpochs, monitor.part(2 * kShareBefore / 3, kShareBefore),
              [&](const DependencyExample& example, MarginLearner& labeller) {
                learn_relations(example, model_, labeller);
              });
    learn_parser(monitor.part(kShareBefore, 1));
    model_.events = count_events(examples_, model_);
    return {
        std::make_shared<PerceptronTagger>(model_.coarse_tags, model_.fine_tags, std::move(tagger_weights)),
        std::make_shared<DependencyParser>(model_)};
  }

 private:
  // Without dev trees, a tenth of the training trees is held out for the first half of the epochs, and the
  // reranking is tuned on it.
  void learn_parser(const Monitor& monitor) {
    std::vector<ArcScores> kept_arcs;
    kept_arcs.reserve(examples_.size());
    for (const DependencyExample& example : examples_)
      kept_arcs.push_back(
          prune_arcs(example.features, HashedWeights(model_.pruner), kUsualMostHeads, {&monitor}));

    MarginLearner parser(places(16));
    const int epochs = options_.epochs;
    const int tuned_after = context_.dev != nullptr ? epochs : epochs / 2;
    const int kept = size_of(examples_) - (context_.dev != nullptr ? 0 : size_of(examples_) / 10);
    int done = 0;
    const auto transfer = [&](Archive& archive) {
      archive(done, random_, parser, model_.candidates, model_.mix, model_.sharpness);
    };
    Checkpoint checkpoint = context_.checkpoint(context_.seed, "");
    checkpoint.resume(transfer, monitor);
    while (done < epochs) {
      visit(done < tuned_after ? kept : size_of(examples_),
            fmt::format("parser, epoch {} of {}", done + 1, epochs),
            monitor.part(1.0 * done / epochs, (done + 1.0) / epochs),
            [&](int index) { learn_tree(examples_[index], kept_arcs[index], parser, monitor); });
      if (++done == tuned_after) tune(parser, kept);
      checkpoint.offer(transfer, monitor);
    }
    model_.parser = parser.average();
  }

  size_t places(size_t places_per_token) const {
    constexpr size_t kMostPlaces = size_t{1} << 24U;
    const auto tokens =
        static_cast<size_t>(std::accumulate(model_.words.values.begin(), model_.words.values.end(), 0.0));
    return std::min(kMostPlaces, tokens * places_per_token);
  }

  template <class Visit>
  void visit(int count, const std::string& stage, const Monitor& monitor, Visit&& use) {
    constexpr int kSentencesBetweenReports = 256;
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    random_.shuffle(order);
    for (int i = 0; i < count; ++i) {
      if (i % kSentencesBetweenReports == 0) monitor.report(stage, 1.0 * i / count);
      use(order[i]);
    }
  }

  template <class Learn>
  std::vector<float> learn(const char* stage, size_t size, int epochs, const Monitor& monitor,
                           Learn&& learn_one) {
    MarginLearner learner(places(size));
    for (int epoch = 0; epoch < epochs; ++epoch)
      visit(size_of(examples_), stage, monitor.part(1.0 * epoch / epochs, (epoch + 1.0) / epochs),
            [&](int index) { learn_one(examples_[index], learner); });
    return learner.average();
  }

  void tune(const MarginLearner& parser, int kept) {
    model_.events = count_events(gsl::span(examples_).first(kept), model_);
    model_.parser = parser.average();
    if (context_.dev == nullptr) {
      tune_reranking(gsl::span(examples_).subspan(kept), context_.monitor, model_);
    } else {
      tune_reranking(make_examples(*context_.dev, context_.head_rules, model_, context_.monitor),
                     context_.monitor, model_);
    }
    model_.events = {};  // counting them again is the peak of memory
  }

  const TrainingContext& context_;
  DependencyOptions options_;
  DependencyModel model_;
  std::vector<DependencyExample> examples_;
  Random random_;
};

}  // namespace

TrainedModel train_dependency(const TrainingContext& context, const DependencyOptions& options) {
  return DependencyTrainer(context, options).run();
}

}  // namespace graft::core

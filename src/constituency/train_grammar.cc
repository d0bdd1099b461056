#include "constituency/train_grammar.h"

#include "base/supervise.h"
#include "constituency/constituency_parser.h"
#include "constituency/grammar/product.h"
#include "constituency/span_scorer/train_span_scorer.h"

namespace graft::core {

TrainedModel train_grammar(const TrainingContext& context, const GrammarOptions& options,
                           const std::function<Grammar(const Training&)>& method) {
  constexpr double kPreparationShare = 0.02;
  constexpr double kGrammarShare = 0.3;
  const std::vector<Sentence>& sentences = context.corpus.sentences();
  const int threads_each = std::max(1, context.threads / options.members);
  const TrainingSet data =
      TrainingSet::from(sentences, options.binarisation, context.monitor.part(0, kPreparationShare));
  const Monitor learning = context.monitor.part(kPreparationShare, 1);
  learning.report(fmt::format("{} trees, {} tokens, {} distinct words, {} tags, {} phrase labels",
                              sentences.size(), data.token_count(), data.lexicon.words.keys.size(),
                              data.coarse.tag_count(), data.coarse.first_intermediate),
                  0);

  const bool has_network = wants_span_scorer(options.span_scorer, sentences);
  std::vector<Grammar> grammars(options.members);
  std::vector<Components> networks(options.members);
  supervise(context.threads, options.members, "member", learning, [&](int member, const Monitor& own) {
    const uint64_t seed = context.seed + member;
    const Monitor first = own.part(0, has_network ? kGrammarShare : 1);
    Checkpoint checkpoint = context.checkpoint(seed, "");
    Training training{data, context.head_rules, first, seed, threads_each, checkpoint, nullptr};
    if (context.dev_score)
      training.dev_score = [&](const Grammar& grammar) {
        return context.dev_score({std::make_shared<ConstituencyParser>(grammar)}, threads_each, own);
      };
    grammars[member] = method(training);
    if (!has_network) return;

    checkpoint = context.checkpoint(seed, "-guide");
    TrainedSpanScorer scorer = train_span_scorer(
        {data, context.head_rules, own.part(kGrammarShare, 1), seed, threads_each, checkpoint},
        options.span_scorer, sentences);
    networks[member] = std::move(scorer.components);
    grammars[member].span_margins = {scorer.margin};
  });

  TrainedModel model;
  for (const Components& network : networks) model.insert(model.end(), network.begin(), network.end());
  model.push_back(std::make_shared<ConstituencyParser>(product_of(grammars)));
  return model;
}

}  // namespace graft::core

#include "learn/train_grammar.h"

#include "base/supervise.h"
#include "grammar/product.h"
#include "learn/guide/train_guide.h"
#include "parse/parser.h"

namespace graft::core {

Learned train_grammar(const Lesson& lesson, Grammar (*method)(const Training&)) {
  constexpr double kPreparationShare = 0.02;
  constexpr double kGrammarShare = 0.3;
  const Options& options = lesson.options;
  const std::vector<Tree>& trees = lesson.corpus.trees();
  const int members = options.integer("members");
  const int threads_each = std::max(1, lesson.threads / members);

  const TrainingSet data = TrainingSet::from(trees, options.choice<Branching>("binarisation"),
                                             lesson.monitor.part(0, kPreparationShare));
  const Monitor learning = lesson.monitor.part(kPreparationShare, 1);
  learning.report(fmt::format("{} trees, {} tokens, {} distinct words, {} tags, {} phrase labels",
                              trees.size(), data.token_count(), data.lexicon.words.keys.size(),
                              data.skeleton.tag_count(), data.skeleton.first_intermediate),
                  0);

  const bool has_guide = wants_guide(options, trees);
  std::vector<Grammar> grammars(members);
  supervise(lesson.threads, members, "member", learning, [&](int member, const Monitor& own) {
    const uint64_t seed = lesson.seed() + member;
    const Monitor first = own.part(0, has_guide ? kGrammarShare : 1);
    Checkpoint checkpoint = lesson.checkpoint(seed, "");
    Training training{data, options, first, seed, threads_each, checkpoint, nullptr};
    if (lesson.dev_score)
      training.dev_score = [&](const Grammar& grammar) {
        return lesson.dev_score(Parser(grammar), threads_each, own);
      };
    grammars[member] = method(training);
    if (!has_guide) return;
    checkpoint = lesson.checkpoint(seed, "-guide");
    grammars[member].guides = {
        train_guide({data, options, own.part(kGrammarShare, 1), seed, threads_each, checkpoint}, trees)};
  });
  return std::make_shared<Parser>(product_of(grammars));
}

}  // namespace graft::core

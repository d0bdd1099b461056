#include <hwy/targets.h>

#include <gsl/util>

#include "base/strings.h"
#include "constituency/methods/latent/expectation.h"
#include "pipeline/batches.h"
#include "pipeline/train.h"
#include "support.h"
#include "syntax/clean.h"

namespace graft::core {
namespace {

void add_random_subtree(int depth, Random& random, SentenceBuilder& builder) {
  const auto pick = [&](std::string_view letters) {
    return std::string(1, letters[random.below(size_of(letters))]);
  };
  if (depth == 0 || random.uniform() < 0.35) {
    const std::string tag = pick("xy");
    return builder.add_word(tag, pick("pqrs"));
  }
  builder.open(pick("ABC"));
  for (int children = 1 + random.below(3); children > 0; --children)
    add_random_subtree(depth - 1, random, builder);
  builder.close();
}

}  // namespace

Corpus read_corpus(std::string_view text, const ReadSettings& settings) {
  return read_bytes(text, "test", settings, {});
}

Sentence read_tree(std::string_view text) { return read_corpus(text).sentences().at(0); }

const Corpus& sample_corpus() {
  static const Corpus corpus = read_path(GRAFT_SAMPLE_TREES "/nature.mrg", {}, {});
  return corpus;
}

std::shared_ptr<const Model> train_with(const Corpus& corpus, std::string_view settings,
                                        const Monitor& monitor) {
  Options options;
  for (const std::string_view setting : split(settings))
    set_option(options, setting.substr(0, setting.find('=')), setting.substr(setting.find('=') + 1));
  return train(corpus, nullptr, options, monitor);
}

Grammar grammar_of(const Model& model) { return model.find<ConstituencyParser>()->grammar(); }

Parse parse_with(const Model& model, std::vector<Word> words, const ParseSettings& settings,
                 const Monitor& monitor) {
  return parse_one(model, {ParseInput{{std::move(words)}}}, {.settings = settings}, monitor);
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

std::vector<Sentence> random_trees(int count, Random& random, int most_words) {
  std::vector<Sentence> trees;
  while (size_of(trees) < count) {
    SentenceBuilder builder;
    add_random_subtree(4, random, builder);
    trees.push_back(clean(std::move(builder).finish(), {}));
    if (size_of(trees.back().words) > most_words) trees.pop_back();
  }
  return trees;
}

Corpus random_corpus(int count, Random& random, int most_words) {
  Corpus corpus;
  for (Sentence& tree : random_trees(count, random, most_words)) corpus.add(std::move(tree), "random", 1);
  return corpus;
}

SubsymbolCounts random_counts(const TrainingSet& data, int splits, Random& random) {
  const Monitor monitor;
  SubsymbolCounts counts =
      Expectation(data, 1, monitor).counts(LatentGrammar::unrefined(data.coarse, data.lexicon));
  for (int split = 0; split < splits; ++split) counts = split_subsymbols(data, counts, 0.95F, random);
  return drop_rare_pairs(data, counts, 0.6F / static_cast<float>(1U << (2U * splits)));
}

void for_each_target(const std::function<void()>& action) {
  const auto restore = gsl::finally([] { hwy::SetSupportedTargetsForTest(0); });
  std::vector<int64_t> targets = hwy::SupportedAndGeneratedTargets();
  std::ranges::reverse(targets);
  REQUIRE((targets.front() & (HWY_SCALAR | HWY_EMU128)) != 0);
  for (const int64_t target : targets) {
    INFO("target ", std::string(hwy::TargetName(target)));
    hwy::SetSupportedTargetsForTest(target);
    action();
  }
}

}  // namespace graft::core

#include "constituency/methods/hdp/mean_field.h"
#include "constituency/methods/latent/expectation.h"
#include "pipeline/describe_model.h"
#include "support.h"

namespace graft::core {
namespace {

TEST_CASE("mean-field never lowers its bound, and the top-level step raises it") {
  Random random(1);
  const TrainingSet data = TrainingSet::from(random_trees(200, random), Branching::right, {});
  const Monitor monitor;
  Expectation expectation(data, 1, monitor);
  MeanField field(data, 3, {.top = 2, .type = 0.7, .emission = 0.5, .unary = 3, .binary = 6});
  SubsymbolCounts counts = split_subsymbols(
      data, expectation.counts(LatentGrammar::unrefined(data.coarse, data.lexicon)), 1, random, 3);
  const auto bound = [&] {
    expectation.counts(field.weights(counts));
    return field.bound(counts, expectation.log_likelihood());
  };
  const double first = bound();
  double last = first;
  double top_level_gain = 0;
  for (int iteration = 0; iteration < 40; ++iteration) {
    counts = expectation.counts(field.weights(counts));
    const double before = bound();
    CHECK(before > last - 0.02);
    field.improve_top_level(counts, monitor);
    last = bound();
    CHECK(last > before - 0.02);
    top_level_gain += last - before;
  }
  CHECK(top_level_gain > 1);
  CHECK(last > first + top_level_gain + 1);
}

TEST_CASE("with one state, the bound is the Dirichlet-multinomial evidence") {
  // Four of one word and two of another have the probability 4! 2! / 7! under a uniform prior.
  const Corpus corpus = read_corpus("(ROOT (X a) (X a)) (ROOT (X b) (X b)) (ROOT (X a) (X a))");
  const TrainingSet data = TrainingSet::from(corpus.sentences(), Branching::right, {});
  const Monitor monitor;
  Expectation expectation(data, 1, monitor);
  const MeanField field(data, 1, {});
  const SubsymbolCounts counts = expectation.counts(LatentGrammar::unrefined(data.coarse, data.lexicon));
  expectation.counts(field.weights(counts));
  CHECK(field.bound(counts, expectation.log_likelihood()) == doctest::Approx(std::log(24.0 * 2 / 5040)));
}

TEST_CASE("Liang et al. 2007, section 3.1: the HDP recovers a grammar that EM does not") {
  Random random(1);
  std::string text;
  for (int tree = 0; tree < 2000; ++tree) {
    const int kind = random.below(4);
    const int first = random.below(4);
    text += fmt::format("(S (X {1}{0}) (X {2}{0}))", kind, "abcd"[first], "abcd"[random.below(4)]);
  }
  const Corpus corpus = read_corpus(text);
  const Report hdp = describe_model(
      *train_with(corpus, "method=hdp truncation=20 alpha-rule=1 alpha-unary=1 alpha-binary=1"), {});
  CHECK(hdp.number("tags_in_use.X") == 4);
  CHECK(hdp.number("phrases_in_use.S") == 1);
  CHECK(hdp.number("effective_rules") == 5);  // with ROOT's
  const Report plain =
      describe_model(*train_with(corpus, "method=latent fixed-subsymbols=20 added-count=0"), {});
  CHECK(plain.number("tags_in_use.X") == 20);
  CHECK(plain.number("phrases_in_use.S") == 20);
  CHECK(plain.number("effective_rules") > 1000);
}

}  // namespace
}  // namespace graft::core

#include <map>

#include "base/hash.h"
#include "constituency/chart/coarse_chart.h"
#include "constituency/chart/latent_chart.h"
#include "constituency/chart/span_forest.h"
#include "support.h"

namespace graft::core {
namespace {

// The chart takes plain scores, so it is tested with no network.
class RandomSpanScores : public SpanScores {
 public:
  RandomSpanScores(int length, uint64_t seed) : length_(length), seed_(seed) {}

  void add_logits(int width, float scale, float* logits) const override {
    for (int begin = 0; begin + width <= length_; ++begin)
      logits[begin] += scale * score(begin, width, kNone);
  }

  void add_label_logits(gsl::span<const Span> spans, float scale, Matrix& logits) const override {
    for (int row = 0; row < size_of(spans); ++row) {
      for (int label = 0; label < logits.columns; ++label)
        logits[row][label] += scale * score(spans[row].begin, spans[row].width, label);
    }
  }

 private:
  float score(int begin, int width, int label) const {
    return static_cast<float>(hash_of(seed_, begin, width, label) % 1000) / 100 - 5;
  }

  int length_;
  uint64_t seed_;
};

struct SpanProblem {
  // Runs the chart on the mean of two scorers, and keeps every span.
  void score_spans(int length) {
    scorers.clear();
    for (int i = 0; i < 2; ++i) scorers.push_back(std::make_unique<RandomSpanScores>(length, random.bits()));
    chart.run(scorers, data.coarse, length, {});
    chart.select(HUGE_VALF, {});
  }

  Random random{1};
  std::vector<Sentence> trees = random_trees(40, random);
  TrainingSet data = TrainingSet::from(trees, Branching::right, {});
  std::vector<std::unique_ptr<const SpanScores>> scorers;
  SpanChart chart;
};

using SpanSet = std::vector<std::pair<int, int>>;

// NOLINTNEXTLINE(misc-no-recursion): the sentences are short
std::vector<SpanSet> all_bracketings(int begin, int width) {
  if (width == 1) return {{}};
  std::vector<SpanSet> found;
  for (int left = 1; left < width; ++left) {
    for (const SpanSet& first : all_bracketings(begin, left)) {
      for (SpanSet both : all_bracketings(begin + left, width - left)) {
        both.insert(both.end(), first.begin(), first.end());
        both.emplace_back(begin, width);
        found.push_back(std::move(both));
      }
    }
  }
  return found;
}

TEST_CASE("a span's max-marginal gap is what the best tree that has it gives up") {
  constexpr int kLength = 7;
  SpanProblem problem;
  problem.score_spans(kLength);
  const SpanChart& chart = problem.chart;
  std::map<std::pair<int, int>, double> best;
  for (const SpanSet& tree : all_bracketings(0, kLength)) {
    double score = 0;
    for (const auto& [begin, width] : tree) score += chart.logit(begin, width);
    for (const auto& span : tree) best[span] = std::max(best.try_emplace(span, score).first->second, score);
  }
  REQUIRE(best.size() == 21);
  for (const auto& [span, score] : best) {
    CHECK(chart.spans()[chart.find(span.first, span.second)].gap ==
          doctest::Approx(best[{0, kLength}] - score).epsilon(1e-4));
  }
}

TEST_CASE("with no margin to keep to, the forest of the spans has every tree of the coarse grammar") {
  SpanProblem problem;
  const CoarseGrammar& coarse = problem.data.coarse;
  const CoarseIndex index(coarse);
  const LatentGrammar grammar = LatentGrammar::unrefined(coarse, problem.data.lexicon);
  for (const Sentence& sentence : gsl::span(problem.trees).first(10)) {
    const Lattice lattice =
        problem.data.lexicon.look_up(canonical_spellings(sentence.words), Lexicon::Tags::likely);
    CoarseChart whole;
    whole.run(coarse, index, lattice, 0, {});
    problem.score_spans(lattice.length);
    Forest forest;
    SpanForestBuilder().run(coarse, index, lattice, problem.chart, HUGE_VALF, HUGE_VAL, {}, forest);
    LatentChart chart;
    REQUIRE(chart.run({coarse, grammar, lattice, forest}, 0));
    CHECK(chart.log_probability(lattice, forest.root()) ==
          doctest::Approx(whole.log_probability).epsilon(1e-4));
  }
}

}  // namespace

}  // namespace graft::core

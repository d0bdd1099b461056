#include <map>

#include "chart/refined_chart.h"
#include "chart/skeleton_chart.h"
#include "guide/guided_forest.h"
#include "learn/guide/guide_learner.h"
#include "support.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

std::vector<float> random_floats(size_t count, double bound, Random& random) {
  std::vector<float> values(count);
  for (float& value : values) value = static_cast<float>((2 * random.uniform() - 1) * bound);
  return values;
}

struct GuideProblem {
  Random random{1};
  std::vector<Tree> trees = random_trees(40, random);
  TrainingSet data = TrainingSet::from(trees, Branching::right, {});
  std::vector<int> chosen{0, 1, 2, 3, 4, 5, 6, 7};
  GuideExamples examples{trees, data.trees, chosen, 100};
  GuideLayout layout{16, data.skeleton};

  Guide random_guide() {
    Guide guide = GuideLearner(examples, data.skeleton, layout.size, 1, random.bits(), 1).compile();
    guide.weights = random_floats(layout.weight_count, 0.7, random);
    return guide;
  }
};

TEST_CASE("a matrix product of any shape is right on each vector target") {
  Random random(1);
  for (const int rows : {1, 2, 7, 9, 103}) {
    for (const int columns : {16, 48, 144}) {
      const Layer layer{5, columns};
      const std::vector<float> weights = random_floats(layer.end(), 1, random);
      const std::vector<float> inputs = random_floats(static_cast<size_t>(rows) * layer.inputs, 1, random);
      for_each_target([&] {
        Rows outputs;
        apply(layer, weights.data(), inputs.data(), rows, outputs);
        double worst = 0;
        for (int cell = 0; cell < rows * columns; ++cell) {
          const int row = cell / columns;
          const int column = cell % columns;
          double sum = weights[layer.bias() + column];
          for (int k = 0; k < layer.inputs; ++k)
            sum +=
                inputs[row * layer.inputs + k] * weights[(column / 16 * layer.inputs + k) * 16 + column % 16];
          worst = std::max(worst, std::abs(sum - outputs[row][column]));
        }
        CHECK(worst < 1e-5);
      });
    }
  }
}

TEST_CASE("a guide's gradient is the slope of its loss, on each vector target") {
  GuideProblem problem;
  const GuideLayout& layout = problem.layout;
  std::vector<const GuideExamples::Example*> batch;
  for (const GuideExamples::Example& example : problem.examples.examples) batch.push_back(&example);
  std::ranges::stable_sort(batch, std::greater(), &GuideExamples::Example::length);
  Backprop backprop(layout, problem.data.skeleton.first_tag, 2);
  // The words' vectors follow the weights.
  const size_t inputs = static_cast<size_t>(backprop.start(batch).count) * layout.size;
  const std::vector<float> point = random_floats(layout.weight_count + inputs, 0.4, problem.random);
  const auto loss_at = [&](const std::vector<float>& values, std::vector<float>& gradient) {
    Random dropout(7);
    std::copy_n(&values[layout.weight_count], inputs, backprop.start(batch)[0]);
    gradient.assign(values.size(), 0);
    const double loss = backprop.run(values.data(), 0.2F, dropout, gradient.data());
    std::copy_n(backprop.word_gradients()[0], inputs, &gradient[layout.weight_count]);
    return loss;
  };

  std::vector<size_t> parts{layout.fence.start,   layout.fence.bias(), layout.labels.start,
                            layout.labels.bias(), layout.widths,       layout.existence,
                            layout.weight_count,  point.size()};
  for (const auto& pair : layout.lstms) {
    for (const auto& [input, recurrent] : pair)
      parts.insert(parts.end(), {input.start, input.bias(), recurrent.start});
  }
  std::ranges::sort(parts);
  for_each_target([&] {
    std::vector<float> gradient;
    std::vector<float> unused;
    loss_at(point, gradient);
    // One step along each part of the gradient must change the loss by that part's length.
    for (size_t part = 0; part + 1 < parts.size(); ++part) {
      constexpr double kStep = 3e-3;
      double length = 0;
      for (size_t i = parts[part]; i < parts[part + 1]; ++i) length = std::hypot(length, gradient[i]);
      const auto loss_after = [&](double step) {
        std::vector<float> moved = point;
        for (size_t i = parts[part]; i < parts[part + 1]; ++i)
          moved[i] += static_cast<float>(step * gradient[i] / length);
        return loss_at(moved, unused);
      };
      INFO("part ", part);
      CHECK((loss_after(kStep) - loss_after(-kStep)) / (2 * kStep) == doctest::Approx(length).epsilon(0.03));
    }
  });
}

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

TEST_CASE("a span's cost is what the best tree that has it gives up") {
  GuideProblem problem;
  const std::vector<Guide> guides{problem.random_guide(), problem.random_guide()};
  const std::vector<std::string> words{"p", "q", "new", "r", "s", "p", "q"};
  SpanChart chart;
  chart.run(guides, problem.data.skeleton, words, {});
  chart.select(HUGE_VALF, {});
  std::map<std::pair<int, int>, double> best;
  for (const SpanSet& tree : all_bracketings(0, size_of(words))) {
    double score = 0;
    for (const auto& [begin, width] : tree) score += chart.logit(begin, width);
    for (const auto& span : tree) best[span] = std::max(best.try_emplace(span, score).first->second, score);
  }
  REQUIRE(best.size() == 21);
  for (const auto& [span, score] : best) {
    CHECK(chart.spans()[chart.find(span.first, span.second)].cost ==
          doctest::Approx(best[{0, size_of(words)}] - score).epsilon(1e-4));
  }
}

TEST_CASE("with no margin to keep to, a guided forest has every tree of the skeleton") {
  GuideProblem problem;
  const Guide guide = problem.random_guide();
  const Skeleton& skeleton = problem.data.skeleton;
  const SkeletonIndex index(skeleton);
  const Refinement grammar = Refinement::unrefined(skeleton, problem.data.lexicon);
  for (const Tree& tree : gsl::span(problem.trees).first(10)) {
    const std::vector<std::string> words = canonical_spellings(tree.tokens);
    const Lattice lattice = problem.data.lexicon.look_up(words, Lexicon::Tags::likely);
    SkeletonChart whole;
    whole.run(skeleton, index, lattice, 0, {});
    SpanChart spans;
    spans.run({&guide, 1}, skeleton, words, {});
    spans.select(HUGE_VALF, {});
    Forest forest;
    GuidedForestBuilder().run(skeleton, index, lattice, spans, HUGE_VALF, HUGE_VAL, {}, forest);
    RefinedChart chart;
    REQUIRE(chart.run({skeleton, grammar, lattice, forest}, 0));
    CHECK(chart.log_probability(lattice, forest.root()) ==
          doctest::Approx(whole.log_probability).epsilon(1e-4));
  }
}

}  // namespace
}  // namespace graft::core

#include "eval/compare.h"

#include "base/random.h"

namespace graft::core {

Evaluation compare(const Corpus& gold, const Corpus& first, const Corpus& second,
                   const EvalSettings& settings, int resamples, int seed, const Monitor& monitor) {
  const Evaluator one(gold, first, settings, monitor);
  EvalSettings same = settings;
  same.metric = one.metric();
  const Evaluator other(gold, second, same, monitor);
  std::vector<std::array<Share, 2>> sentences;
  for (size_t index = 0; index < one.pairs().size(); ++index)
    sentences.push_back(
        {one.score({one.pairs()[index]})[0].headline, other.score({other.pairs()[index]})[0].headline});
  const auto figures_of = [&](auto&& pick) {
    std::array<Share, 2> sums{};
    for (int index = 0; index < size_of(sentences); ++index) {
      const std::array<Share, 2>& drawn = sentences[pick(index)];
      for (const int system : {0, 1})
        sums[system] = {sums[system].part + drawn[system].part, sums[system].whole + drawn[system].whole};
    }
    return std::pair(percent(sums[0].part, sums[0].whole), percent(sums[1].part, sums[1].whole));
  };
  const auto [first_figure, second_figure] = figures_of(std::identity());
  const double seen = second_figure - first_figure;

  Random random(seed);
  std::vector<double> differences;
  for (int sample = 0; sample < resamples; ++sample) {
    monitor.report("resampling", 1.0 * sample / resamples);
    const auto [drawn_first, drawn_second] =
        figures_of([&](int) { return random.below(size_of(sentences)); });
    differences.push_back(drawn_second - drawn_first);
  }
  std::ranges::sort(differences);
  // The resampled differences scatter about the observed one as they would about zero under the null
  // hypothesis.
  const auto as_far = std::ranges::count_if(
      differences, [&](double difference) { return std::abs(difference - seen) >= std::abs(seen); });
  const size_t tail = differences.size() / 40;
  return {{{nullptr,
            headline_of(one.metric()),
            {{"first", "First", first_figure},
             {"second", "Second", second_figure},
             {"difference", "Second less first", seen},
             {"low", "  95% from", differences[tail]},
             {"high", "  95% to", differences[differences.size() - 1 - tail]},
             {"p_value", "p-value", (static_cast<double>(as_far) + 1) / (resamples + 1), 4},
             {"resamples", "Resamples", resamples}}}}};
}

}  // namespace graft::core

#include "learn/dmv/dmv.h"

#include "induced/head_engine.h"
#include "learn/dmv/head_average.h"
#include "learn/dmv/head_sampler.h"
#include "learn/dmv/valence.h"

namespace graft::core {
namespace {

FunctionWords leaves_of(const Lesson& lesson, const StringSet& data) {
  return lesson.options.text("heads") == "content" ? FunctionWords(data.alphabet.lexicon) : FunctionWords();
}

HeadGrammar run_valence_em(const Lesson& lesson, const StringSet& data, const FunctionWords& leaves,
                           int iterations, const Monitor& monitor) {
  constexpr double kLeastGain = 1e-6;
  const double added_count = std::max(lesson.options.real("added-count"), 1e-12);
  HeadGrammar grammar = harmonic_grammar(data);
  double last = -HUGE_VAL;
  for (int iteration = 0; iteration < iterations; ++iteration) {
    const double likelihood = reestimate_valence(data, leaves, added_count, lesson.threads, monitor, grammar);
    monitor.report(fmt::format("iteration {}: log likelihood {:.1f}", iteration + 1, likelihood),
                   (iteration + 1.0) / iterations);
    if (likelihood - std::exchange(last, likelihood) < -kLeastGain * likelihood) break;
  }
  return grammar;
}

}  // namespace

Learned train_dmv(const Lesson& lesson) {
  StringSet data = StringSet::from(lesson);
  HeadGrammar grammar = run_valence_em(lesson, data, leaves_of(lesson, data),
                                       lesson.options.integer_or("iterations", 100), lesson.monitor);
  return std::make_shared<HeadEngine>(std::move(data.alphabet), std::move(grammar));
}

Learned train_tsg_dmv(const Lesson& lesson) {
  constexpr int kSweepsBetweenHyperparameters = 10;
  constexpr double kCurriculumShare = 0.9;
  const Options& options = lesson.options;
  const StringSet data = StringSet::from(lesson);
  const int sweeps = options.integer_or("sweeps", 1000);
  const int longest = options.integer_or("longest", StringSet::kUsualLongest);
  const int first_longest = std::min(longest, options.integer("first-longest"));
  const int averaged = std::max(1, static_cast<int>(options.real("average") * sweeps));
  const int spacing = (averaged - 1) / options.integer("max-samples") + 1;

  const FunctionWords leaves = leaves_of(lesson, data);
  HeadSampler sampler(data, lesson.seed());
  HeadAverage average{SplitHead(data.alphabet.size())};
  int done = 0;
  const auto transfer = [&](Archive& archive) { archive(done, sampler, average); };
  Checkpoint checkpoint = lesson.checkpoint(lesson.seed(), "");
  if (!checkpoint.resume(transfer, lesson.monitor)) {
    sampler.start(
        run_valence_em(lesson, data, leaves, options.integer("start-iterations"), lesson.monitor.part(0, 0)),
        first_longest, leaves, options.real("start-cuts"), lesson.monitor);
  }
  while (done < sweeps) {
    lesson.monitor.report(fmt::format("sweep {} of {}", done + 1, sweeps), 1.0 * done / sweeps);
    const double grown = std::min(1.0, ++done / (kCurriculumShare * sweeps));
    sampler.sweep(first_longest + static_cast<int>(grown * (longest - first_longest)), leaves,
                  lesson.monitor);
    if (done % kSweepsBetweenHyperparameters == 0) sampler.resample();
    if (sweeps - done < averaged && (sweeps - done) % spacing == 0) average.add(sampler.model());
    checkpoint.offer(transfer, lesson.monitor);
  }
  return std::make_shared<HeadEngine>(data.alphabet, average.grammar(options.real("min-fragment-count")));
}

}  // namespace graft::core

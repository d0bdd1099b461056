#include "component/generator.h"

namespace graft::core {

void GenerateSettings::bind(OptionBinder& option) {
  option.integer("count", count, {1, 10000000}, "How many sentences to generate.");
  option.integer("max-words", most_words, {1, 20000},
                 "The most words in a generated sentence. A longer one is drawn again.");
  bind_seed(option, seed);
}

Corpus SamplingGenerator::generate(const Corpus* meanings, const GenerateSettings& settings,
                                   const Monitor& monitor) const {
  constexpr int kMostDraws = 10000;
  if (meanings != nullptr) fail(Fault::data, "this kind of model generates from no meanings; give none");
  Random random(settings.seed);
  Corpus corpus;
  for (int failures = 0; corpus.size() < settings.count;) {
    monitor.report("generating", 1.0 * corpus.size() / settings.count);
    std::optional<Sentence> sentence = draw_sentence(random, settings.most_words);
    failures = sentence ? 0 : failures + 1;
    if (sentence) corpus.add(std::move(*sentence), "(generated)", corpus.size() + 1);
    if (failures == kMostDraws)
      fail(Fault::limit, "{} draws in a row had more words than the option max-words allows", kMostDraws);
  }
  return corpus;
}

}  // namespace graft::core

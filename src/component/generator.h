#pragma once

#include "base/monitor.h"
#include "base/random.h"
#include "options/shared_options.h"
#include "syntax/corpus.h"

namespace graft::core {

// The options of a call that generates sentences.
struct GenerateSettings {
  int count = 10;
  int most_words = 100;
  int seed = kDefaultSeed;

  void bind(OptionBinder& option);
};

// The interface of a component that can generate sentences.
class Generator {
 public:
  virtual ~Generator() = default;

  // Random sentences with their analyses. `meanings` is for a model that puts those into words, and must be
  // null for any other.
  virtual Corpus generate(const Corpus* meanings, const GenerateSettings& settings,
                          const Monitor& monitor) const = 0;
};

// A generator that draws each sentence from a grammar, and draws again when one is too long.
class SamplingGenerator : public Generator {
 public:
  Corpus generate(const Corpus* meanings, const GenerateSettings& settings,
                  const Monitor& monitor) const final;

 private:
  // Draws one sentence, or returns nothing if it grows past `most_words`.
  virtual std::optional<Sentence> draw_sentence(Random& random, int most_words) const = 0;
};

}  // namespace graft::core

#pragma once

#include <doctest/doctest.h>

#include <climits>
#include <functional>
#include <string>
#include <vector>

#include "base/random.h"
#include "constituency/constituency_parser.h"
#include "constituency/methods/latent/subsymbol_counts.h"
#include "formats/plain/plain_reader.h"
#include "formats/read_corpus.h"
#include "pipeline/model.h"
#include "syntax/corpus.h"

namespace graft::core {

Corpus read_corpus(std::string_view text, const ReadSettings& settings = {});
Sentence read_tree(std::string_view text);
const Corpus& sample_corpus();

// `settings` is "KEY=VALUE" pairs between spaces.
std::shared_ptr<const Model> train_with(const Corpus& corpus, std::string_view settings,
                                        const Monitor& monitor = {});

// The grammar of a model that was trained on phrase-structure trees.
Grammar grammar_of(const Model& model);

inline Task task_of(std::vector<Word> words) { return {{{std::move(words)}}}; }

// Runs the whole model, and throws the sentence's failure.
Parse parse_with(const Model& model, std::vector<Word> words, const ParseSettings& settings,
                 const Monitor& monitor);

// The log probability of an analysis.
inline double score_with(const Model& model, const Sentence& analysis) {
  return model.score_analysis(analysis, {}, {});
}
inline double score_with(const Parser& parser, const Sentence& analysis) {
  return parser.score_analysis(task_of(analysis.words), analysis, {}, {});
}

// The message of the `Error` that `action` throws, or "no error".
std::string error_of(const std::function<void()>& action);

// Cleaned trees over the phrases A to C, the tags x and y, and the words p to s.
std::vector<Sentence> random_trees(int count, Random& random, int most_words = INT_MAX);

Corpus random_corpus(int count, Random& random, int most_words = INT_MAX);

// Counts with 2^splits subsymbols a symbol, far from uniform, and with some pairs of subsymbols dropped.
SubsymbolCounts random_counts(const TrainingSet& data, int splits, Random& random);

// Runs `action` with each vector target that this machine has, the scalar one first.
void for_each_target(const std::function<void()>& action);

}  // namespace graft::core

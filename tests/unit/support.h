#pragma once

#include <doctest/doctest.h>

#include <climits>
#include <functional>
#include <string>
#include <vector>

#include "base/random.h"
#include "learn/latent/state_counts.h"
#include "model/model.h"
#include "treebank/corpus.h"

namespace graft::core {

Corpus read_corpus(std::string_view text, const ReadSettings& settings = {});
Tree read_tree(std::string_view text);
const Corpus& sample_corpus();

// `settings` is "KEY=VALUE" pairs between spaces.
std::shared_ptr<const Model> train_with(const Corpus& corpus, std::string_view settings,
                                        const Monitor& monitor = {});

// The message of the `Error` that `action` throws, or "no error".
std::string error_of(const std::function<void()>& action);

// Cleaned trees over the phrases A to C, the tags x and y, and the words p to s.
std::vector<Tree> random_trees(int count, Random& random, int most_words = INT_MAX);

Corpus random_corpus(int count, Random& random, int most_words = INT_MAX);

// Counts with 2^splits states a symbol, far from uniform, and with some pairs of states dropped.
StateCounts random_counts(const TrainingSet& data, int splits, Random& random);

// Runs `action` with each vector target that this machine has, the scalar one first.
void for_each_target(const std::function<void()>& action);

}  // namespace graft::core

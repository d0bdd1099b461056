#pragma once

#include <cstdint>

#include "syntax/sentence.h"

namespace graft::core {

// The training sentences as the features that get an embedding.
struct FeatureVocabulary {
  // One distinct spelling.
  struct WordType {
    std::vector<int> features;  // indices in `FeatureVocabulary::features`
    int own_count = 0;          // of its first feature if that is the word itself, and otherwise 0
  };

  // Keeps the commonest features, up to `most_features`.
  FeatureVocabulary(gsl::span<const Sentence* const> training, int most_features);

  std::vector<uint32_t> features;  // sorted hashes
  std::vector<WordType> types;
  std::vector<std::vector<int>> sentences;  // the type of each word, between those of the start and the end
};

}  // namespace graft::core

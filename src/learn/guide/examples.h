#pragma once

#include <gsl/span>
#include <vector>

#include "grammar/binarise.h"

namespace graft::core {

// A node of a binarised tree, as a guide is to predict it.
struct GoldSpan {
  int begin;
  int width;
  int lower;
  int upper = kNone;  // the phrase that a unary rule puts over it
};

std::vector<GoldSpan> gold_spans(const BinaryTree& tree);

// Training trees, with their words as the features that get an embedding.
struct GuideExamples {
  struct Example {
    std::vector<int> words;  // with the start and the end of the sentence
    std::vector<GoldSpan> spans;

    int length() const { return size_of(words) - 2; }
  };
  struct Word {
    std::vector<int> features;
    int own_count = 0;  // of its first feature, if that is the word itself
  };

  // The commonest features are kept, up to `most_features`.
  GuideExamples(gsl::span<const Tree> trees, gsl::span<const BinaryTree> binarised,
                gsl::span<const int> chosen, int most_features);

  std::vector<uint32_t> features;  // sorted hashes
  std::vector<Word> words;
  std::vector<Example> examples;
};

}  // namespace graft::core

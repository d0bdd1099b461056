#pragma once

#include "component/task.h"
#include "dependency/eisner.h"
#include "dependency/features.h"
#include "dependency/reranker.h"
#include "tag/tag_map.h"

namespace graft::core {

// Everything that the method `dependency` learns, except its tagger.
struct DependencyModel {
  // The tags of each class. A class is a coarse and a fine tag together, and the classes are sorted.
  StringTable coarse_tags;
  StringTable fine_tags;
  StringTable relations;
  TagMap words;  // counts by class

  // Three linear models, each a table for `HashedWeights`.

  Table<float> pruner;
  Table<float> parser;
  Table<float> labeller;

  EventTable events;
  // The reranking's settings, which are tuned on held-out trees.
  int candidates = 1;
  float mix = 0;        // the generative score's share
  float sharpness = 1;  // turns the parser's scores into log probabilities

  // The class with those tags or, if there is none, a neighbour in their order.
  int class_of(TagPair tags) const;

  void validate() const;
};

// Maps a sentence's words to those of the generative model, in which all rare words are one.
class EventVocabulary {
 public:
  explicit EventVocabulary(const DependencyModel& model);

  Reranker reranker(gsl::span<const std::string> spellings, gsl::span<const int> classes) const;

 private:
  TagMap words_;
  std::vector<bool> is_closed_;
};

// Keeps each word's `most_heads` best heads under the pruner, and its neighbours, so that there is always a
// tree.
ArcScores prune_arcs(const SentenceFeatures& sentence, const HashedWeights& pruner, int most_heads,
                     const Budget& budget);

inline constexpr int kUsualMostHeads = 10;

// Replaces the score of each arc that survived pruning with its score under the parser's weights.
void score_arcs(const SentenceFeatures& sentence, const HashedWeights& parser, ArcScores& arcs,
                const Budget& budget);
EisnerForest parse_arcs(const SentenceFeatures& sentence, const HashedWeights& parser, const ArcScores& arcs,
                        const Budget& budget);

// Each word's dependants, from left to right.
std::vector<std::vector<int>> dependants_of(gsl::span<const int> heads);

}  // namespace graft::core

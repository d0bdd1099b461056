#pragma once

#include <array>
#include <string>

#include "tag/linear/hashed_weights.h"
#include "tag/linear/hashed_words.h"

namespace graft::core {

// The features of one sentence. Model files depend on them: a change to any is a change of format.
class SentenceFeatures {
 public:
  // Takes canonical spellings. A word has no tags until they are set.
  explicit SentenceFeatures(gsl::span<const std::string> spellings) : words_(spellings) {}

  int size() const { return words_.size(); }
  const HashedWords& words() const { return words_; }
  uint64_t word(int position) const { return at(position).lower; }
  uint64_t tag(int position) const { return at(position).coarse; }
  // Tags must be set from left to right.
  void set_tags(int position, std::string_view coarse, std::string_view fine);

  // Each of these replaces `out` with the features of one part of a tree. A rough arc has the pruner's few
  // features. The top word's head is -1, and the nearest dependant on a side has its head as sibling.

  void of_rough_arc(int head, int dependant, FeatureList& out) const;
  void of_arc(int head, int dependant, FeatureList& out) const;
  void of_siblings(int head, int sibling, int dependant, FeatureList& out) const;
  void of_relation(gsl::span<const int> heads, gsl::span<const int> children, int dependant,
                   FeatureList& out) const;

 private:
  const HashedWord& at(int position) const { return words_[position]; }
  // Calls `visit(tag, count)` for the coarse tags strictly between two positions.
  template <class Visit>
  void for_each_between(int first, int second, Visit&& visit) const;

  HashedWords words_;
  std::vector<uint64_t> kinds_;
  std::vector<std::vector<int>> kinds_before_;  // by kind and position
};

}  // namespace graft::core

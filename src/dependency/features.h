#pragma once

#include <array>
#include <string>

#include "dependency/hashed_weights.h"

namespace graft::core {

// The features of one sentence. Model files depend on them: a change to any is a change of format.
class SentenceFeatures {
 public:
  // Takes canonical spellings. A word has no tags until they are set.
  explicit SentenceFeatures(gsl::span<const std::string> spellings);

  int size() const { return size_of(words_) - 2 * kMargin; }
  uint64_t word(int position) const { return at(position).lower; }
  uint64_t tag(int position) const { return at(position).coarse; }
  // Tags must be set from left to right.
  void set_tags(int position, std::string_view coarse, std::string_view fine);

  // Each replaces `out`. The top word's head is -1. A word that is the nearest on its side has its head as
  // sibling.
  void of_tag(int position, FeatureList& out) const;
  void of_rough_arc(int head, int dependant, FeatureList& out) const;
  void of_arc(int head, int dependant, FeatureList& out) const;
  void of_siblings(int head, int sibling, int dependant, FeatureList& out) const;
  void of_relation(gsl::span<const int> heads, gsl::span<const int> children, int dependant,
                   FeatureList& out) const;

 private:
  static constexpr int kMargin = 3;

  struct Word {
    uint64_t lower = 0;
    uint64_t shape = 0;
    std::array<uint64_t, 3> prefixes{};
    std::array<uint64_t, 4> suffixes{};
    uint64_t coarse = 0;
    uint64_t fine = 0;
  };

  const Word& at(int position) const { return words_[position + kMargin]; }
  // Calls `visit(tag, count)` for the coarse tags strictly between two positions.
  template <class Visit>
  void for_each_between(int first, int second, Visit&& visit) const;

  std::vector<Word> words_;
  std::vector<uint64_t> kinds_;
  std::vector<std::vector<int>> kinds_before_;  // by kind and position
};

}  // namespace graft::core

#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "base/table.h"

namespace graft::core {

// The hashes that the features of linear models are made from. Model files depend on them, so a change to any
// is a change of format.
struct HashedWord {
  uint64_t lower = 0;
  uint64_t shape = 0;
  std::array<uint64_t, 3> prefixes{};
  std::array<uint64_t, 4> suffixes{};
  uint64_t coarse = 0;  // the tags are 0 until they are set
  uint64_t fine = 0;
};

class HashedWords {
 public:
  // Takes canonical spellings.
  explicit HashedWords(gsl::span<const std::string> spellings);

  int size() const { return size_of(words_) - 2 * kMargin; }
  // Up to three places beyond either end of the sentence have a word of zeros.
  const HashedWord& operator[](int position) const { return words_[position + kMargin]; }

  void set_tags(int position, std::string_view coarse, std::string_view fine);

 private:
  static constexpr int kMargin = 3;

  std::vector<HashedWord> words_;
};

}  // namespace graft::core

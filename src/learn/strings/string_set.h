#pragma once

#include "induced/alphabet.h"
#include "learn/common/lesson.h"

namespace graft::core {

// A corpus as every method that learns from strings takes it. It has nothing of any tree's structure.
struct StringSet {
  static constexpr int kUsualLongest = 10;

  Alphabet alphabet;
  std::vector<Terminals> strings;  // none is empty or past the option "longest"

  static StringSet from(const Lesson& lesson);
};

// Each distinct string, with its count.
std::vector<std::pair<Terminals, int>> count_distinct(gsl::span<const Terminals> strings);

}  // namespace graft::core

#pragma once

#include <gsl/span>
#include <string>
#include <vector>

#include "base/table.h"

namespace graft::core {

inline constexpr std::string_view kRootRelation = "root";
inline constexpr std::string_view kUnnamedRelation = "dep";

// The arc from a word's head to the word.
struct Dependency {
  int head = kNone;  // the index of a word, or none for the top word
  std::string relation;

  bool operator==(const Dependency&) const = default;
};

// One arc for each word of a sentence. Arcs may cross.
struct DependencyTree {
  std::vector<Dependency> arcs;

  bool empty() const { return arcs.empty(); }
  // Each word's head.
  std::vector<int> heads() const;
  // The heads of a tree that keeps only some words: for each, the place in `words` of its nearest ancestor
  // there, or none.
  std::vector<int> heads_among(gsl::span<const int> words) const;

  bool operator==(const DependencyTree&) const = default;
};

}  // namespace graft::core

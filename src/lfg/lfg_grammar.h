#pragma once

#include "base/trie.h"
#include "lfg/lfg_options.h"
#include "syntax/f_structure.h"
#include "tag/tag_map.h"

namespace graft::core {

// The fragments that Root and Frontier make. Those that Discard makes are not listed: they are the same with
// any of their discardable pairs left out.
struct LfgFragments {
  static constexpr int kFrontier = 0;     // in place of a number of children
  static constexpr int kDiscardable = 4;  // is added to a pair's kind

  // A label comes after those that it can be rewritten to alone, so ROOT is last.
  StringTable labels;
  TagMap words;       // by tag. The empty word stands for unseen ones, as does the empty name of a form
  StringTable names;  // of attributes, atoms and forms
  float singleton_share = 0;  // the Good-Turing estimate of unseen mass, n1 / N

  // A shape is a fragment's c-structure, in preorder.
  Table<int> node_starts;
  Table<int> node_labels;
  Table<int> node_children;  // for a word, -1 less its item in `words`

  // A variant is a shape with an f-structure. The more frequent come first.
  Table<int> variant_starts;  // by shape
  Table<float> counts;
  Table<int> phi;  // by variant and node

  // A variant's attribute-value pairs. Each pair's unit has a phi link, or is the value of an earlier pair.
  Table<int> pair_starts;  // by variant
  Table<int> pair_units;
  Table<int> attributes;
  Table<uint8_t> kinds;
  Table<int> values;   // a name or a unit
  Table<int> anchors;  // of a form, its node

  int shape_count() const { return size_of(node_starts) - 1; }
  int node_count(int shape) const { return node_starts[shape + 1] - node_starts[shape]; }
  int root_label(int shape) const { return node_labels[node_starts[shape]]; }
  FStructure::Kind kind(int pair) const { return static_cast<FStructure::Kind>(kinds[pair] % kDiscardable); }
  bool is_discardable(int pair) const { return kinds[pair] >= kDiscardable; }

  void validate() const;
};

// The fragments, with the indices and probabilities that parsing needs.
class LfgGrammar {
 public:
  // The grammatical functions that a semantic form governs, as indices of `names`.
  struct Frame {
    std::vector<int> thematic;
    std::vector<int> governed;  // thematic or not
  };
  // The probability of a fragment as it was seen, and of all that Discard makes of it together.
  struct Masses {
    double seen;
    double generalised;
  };

  explicit LfgGrammar(LfgFragments source);

  // A shape's frontier from left to right: labels, and words, which are numbered after the labels.
  std::vector<int> yield_of(int shape) const;
  int word_symbol(int item) const { return fragments.labels.size() + item; }
  // Fragment probabilities by Bod 2000b, equations 4 and 5. The seen and the generalised fragments are
  // normalised for each root label.
  Masses masses_of_shape(int shape, Discarding discarding) const {
    return weigh(shape, by_shape_[shape], discarding);
  }
  Masses masses_of_variant(int shape, int variant, Discarding discarding) const {
    return weigh(shape, {fragments.counts[variant], fragments.counts[variant] * generalisations[variant]},
                 discarding);
  }

  LfgFragments fragments;
  Trie yields;
  // For each yield, the highest probability of any yield that starts with it, by which the chart prunes.
  std::vector<float> promises;
  std::vector<std::vector<int>> shapes_by_yield;
  std::vector<int> phi_starts;          // by variant
  std::vector<double> generalisations;  // by variant, how many Discard makes
  std::vector<Frame> frames;            // by name
  std::vector<char> governable;         // by name
  int predicate = -1;                   // the names PRED and "members", if there are such
  int member = -1;

 private:
  Masses weigh(int shape, Masses counts, Discarding discarding) const;
  void index_yields();

  std::vector<Masses> by_shape_;  // counts
  std::vector<Masses> by_label_;
};

}  // namespace graft::core

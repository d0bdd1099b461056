#pragma once

#include <gsl/span>
#include <string>
#include <string_view>
#include <vector>

#include "tag/tag_map.h"

namespace graft::core {

// The tags that each word of a sentence may have.
struct Lattice {
  struct Reading {
    int token;
    int tag;
    int entry;
    float weight;  // P(word | tag) / P(word)
  };

  std::vector<Reading> readings;  // in order of token and tag
  int length = 0;
  double log_scale = 0;  // the sum of log P(word), which the weights leave out

  // The index of a reading, or none.
  int find(int token, int tag) const;
};

// Tags that a caller gave with a sentence.
struct GivenTags {
  std::vector<int> tags;   // empty, or for each token a tag or none
  float rival_weight = 0;  // multiplies such a token's other readings
};

// P(word | tag), shared by all the grammars of a model. What a word says about a tag's *subsymbols* differs
// from grammar to grammar, and each keeps it in a table with one row for each of the lexicon's entries. An
// entry is a tag with a frequent word, with a class of rare words, or with all rare words.
struct Lexicon {
  enum class Tags { likely, all };

  Table<float> tag_counts;
  TagMap words;     // counts
  TagMap classes;   // counts among rare words
  TagMap features;  // weights of the classifier that guesses a tag from a word's form

  // Entries are numbered: one for each tag, then one for each item of `classes`, then the words' own.
  Table<int> entry_tags;
  Table<int> word_entries;  // for each item of `words`

  float guess_strength = 0;  // how many observations of a word the guess is worth
  float unseen_count = 0;    // the count that all unseen words share

  int tag_count() const { return size_of(tag_counts); }
  int entry_count() const { return size_of(entry_tags); }
  bool knows(std::string_view word) const { return words.keys.find(word).has_value(); }

  // How often each entry was seen in training.
  std::vector<double> entry_counts() const;

  // The entry of the narrowest of a word's `classes` that was seen with `tag`.
  int class_entry(gsl::span<const TagMap::Items> found, int tag) const;
  std::vector<TagMap::Items> find_classes(std::string_view word) const;

  // The tags that each word may have, with their weights. `sentence` has canonical spellings.
  Lattice look_up(gsl::span<const std::string> sentence, Tags tags, const GivenTags& given = {}) const;

  // Each word's likeliest tag, from the word alone.
  std::vector<int> likeliest_tags(const Lattice& lattice) const;

  void validate() const;
};

}  // namespace graft::core

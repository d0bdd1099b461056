#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// The value of `lemma_separator` which says that the leaves have no lemmas, whatever they look like.
inline constexpr std::string_view kNoLemmas = "none";

// How much of a treebank's annotation is dropped.
struct CleanSettings {
  bool keeps_function_tags = false;
  std::string label_separators = "-=;";
  std::string lemma_separator;
  bool keeps_everything = false;  // then the tree is only put under one ROOT
  bool is_corpus_search = false;  // CorpusSearch marks empty elements and notes in its own way
};

// "NP" for "NP-SBJ-1" or "NP=2". A label that starts with a hyphen, such as "-LRB-", stays whole.
std::string_view without_function_tags(std::string_view label, std::string_view separators = "-=");

// Whether the leaves of these sentences, as written, have the form word-lemma.
bool have_lemmas(gsl::span<const Sentence> sentences, bool is_corpus_search);

// The sentence as learners see it. Its tree is under one ROOT, and has no empty elements, no indices, no
// phrase whose only child is a phrase of the same category, and nothing else that `settings` drops.
Sentence clean(const Sentence& sentence, const CleanSettings& settings);

}  // namespace graft::core

#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// What CoNLL-U requires of a sentence beyond its analysis, for the sentences that lack it.

// A sentence's place in the file that is being written.
struct SentenceNumber {
  size_t number = 0;  // from 1, or 0 if it is not known
  size_t rank = 0;    // among the trees of one parse, where 0 is the best
  bool is_parse = false;
};

// Whether a comment says that the UPOS column was only derived from XPOS, which has the sentence's real tags.
bool has_derived_upos(const Supplement& supplement);

// Gives a sentence from another format its supplement, with its text and spacing, and both of its tags.
void add_conllu_fields(Sentence& sentence);

// Makes the fields of a CoNLL-U sentence fit the tree that a parser gave it. Its missing tags are filled, and
// its enhanced graph, which belongs to the old tree, goes with its empty nodes.
void update_conllu_fields(Sentence& sentence);

// Adds the comments "sent_id" and "text" where they are missing. A parse's trees after the best get their
// rank in their id.
void add_conllu_comments(Sentence& sentence, const SentenceNumber& place);

}  // namespace graft::core

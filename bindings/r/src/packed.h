/* Writes the packed sentences that graft.h describes, as a raw vector. */

#ifndef GRAFT_R_PACKED_H
#define GRAFT_R_PACKED_H

#include <Rinternals.h>

/* `strings` has a character vector of UTF-8 for each sentence. If `form` is 0, that is its text; if 1, its
 * tokens; and if 2, its tokens, each followed by a tag. `constraints` has a list for each sentence, of the
 * labels and then three numbers for each label: whether the span is required, its begin and its end. */
SEXP pack_sentences(SEXP form, SEXP strings, SEXP constraints);

#endif

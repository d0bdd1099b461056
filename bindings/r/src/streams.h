/* Writes and reads, as raw vectors, the streams that packing.h describes. */

#ifndef GRAFT_R_STREAMS_H
#define GRAFT_R_STREAMS_H

#include <Rinternals.h>

/* `strings` has a character vector of UTF-8 for each sentence. */
SEXP pack_sentences(SEXP form, SEXP strings, SEXP constraints);

/* A list of `count` lists of a status, a message and trees. */
SEXP unpack_outcomes(SEXP stream, SEXP count);

/* A list of "graft_tree" lists, which count from 1 and include the ends of their ranges. */
SEXP unpack_trees(SEXP stream);

#endif

/* Makes R values from graft.h's bulk export. They count from 1, and their ranges include their ends. */

#ifndef GRAFT_R_COLUMNS_H
#define GRAFT_R_COLUMNS_H

#include <Rinternals.h>

/* The names that a bulk call must be given for the functions below to read its result. */
SEXP column_names(void);

/* A list for each sentence, of its error message and its trees. */
SEXP read_outcomes(SEXP columns);

/* A list of "graft_tree" lists. */
SEXP read_trees(SEXP columns);

/* A list of the vectors `text`, `start` and `stop`. */
SEXP read_passages(SEXP columns);

#endif

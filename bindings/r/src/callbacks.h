/* Runs R code from inside a call to Graft.
 *
 * An error or Ctrl-C leaves R code by a longjmp, which must not cross C++. It is stopped here and the call is
 * cancelled. Once that has returned, `resume_jump` lets it go on. */

#ifndef GRAFT_R_CALLBACKS_H
#define GRAFT_R_CALLBACKS_H

#include <Rinternals.h>

/* `function` takes a stage and a fraction, or a warning and NA. */
SEXP new_callback(SEXP function, SEXP monitor);

int on_progress(void* callback, const char* stage, double fraction);
void on_warning(void* callback, const char* message);

SEXP resume_jump(SEXP callback);

#endif

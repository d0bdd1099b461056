/* Handles, bytes and failures as R values, for SWIG's typemaps. */

#ifndef GRAFT_R_VALUES_H
#define GRAFT_R_VALUES_H

#include <Rinternals.h>
#include <graft/graft.h>

/* `finalizer` is NULL for a borrowed address. */
SEXP new_handle(void* address, const char* type, R_CFinalizer_t finalizer);

/* NULL for R's NULL. Signals an error for anything else that is not a live handle of that type. */
void* address_of(SEXP handle, const char* type);

/* Leaves the handle dead. */
void* take_address(SEXP handle);

/* A handle is dead in another session, and after `release`. */
SEXP is_live(SEXP handle);

/* Frees now what the collector, which cannot see its size, would free late. */
SEXP release(SEXP handle);

SEXP new_raw(const char* bytes, size_t length);

/* Frees `error`, which is NULL if memory ran out. */
SEXP take_failure(graft_status status, graft_error* error);

#endif

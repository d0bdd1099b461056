// Handles are external pointers with finalizers. A call returns its one result, or a "graft_failure" list of
// the status and the message. R calls the registered routines directly, so SWIG's R file is not used. The
// helpers are in the package's src folder.

// SWIG's runtime has functions for S4 objects, which are never called here but must compile and link. They use
// SET_S4_OBJECT, which R 4.5 no longer counts as its API.
%begin %{
#define SET_S4_OBJECT(object) Rf_asS4(object, TRUE, 0)
%}

%header %{
#include "callbacks.h"
#include "columns.h"
#include "packed.h"
#include "values.h"
%}

%typemap(in) SEXP "$1 = $input;"
%typemap(out) SEXP "$result = $1;"

// Statuses and errors. Results are set in "argout", and `error` comes last, so a failure replaces them.

%typemap(out) graft_status "(void)$1;"
%typemap(in, numinputs=0) graft_error** (graft_error* failure = NULL) "$1 = &failure;"
%typemap(arginit) graft_error** "SEXP r_value = R_NilValue;"
%typemap(argout) graft_error** "r_ans = result == GRAFT_OK ? r_value : take_failure(result, *$1);"

// Handles and numbers

%define HANDLE(type, finalizer)
%typemap(in) type* { $1 = address_of($input, #type); }
%typemap(in, numinputs=0) type** (type* handle = NULL) "$1 = ($1_ltype)&handle;"
%typemap(argout) type** { r_value = new_handle((void*)*$1, #type, finalizer); }
%enddef

%define OWNED(type)
%ignore type##_free;
%header {
static void finalize_##type(SEXP handle) { type##_free(take_address(handle)); }
}
HANDLE(type, finalize_##type)
%enddef
#define BORROWED(type) HANDLE(type, NULL)

%typemap(in) size_t "$1 = (size_t)Rf_asReal($input);"
%typemap(in, numinputs=0) size_t* (size_t number = 0), double* (double number = 0) "$1 = &number;"
%typemap(freearg) size_t*, double* ""
%typemap(argout) size_t*, double* "r_value = Rf_ScalarReal((double)*$1);"

%typemap(in) (const graft_model* const* models, size_t count) {
  $2 = (size_t)Rf_xlength($input);
  $1 = ($1_ltype)R_alloc($2, sizeof *$1);
  for (size_t i = 0; i < $2; ++i) $1[i] = address_of(VECTOR_ELT($input, (R_xlen_t)i), "graft_model");
}

// Text and bytes. A string is passed as it is: R code has made it UTF-8, or native if it is a path.

%typemap(in) char* "$1 = (char*)CHAR(Rf_asChar($input));"
%typemap(freearg) char* ""
%typemap(in) (const void* bytes, size_t length) "$1 = ($1_ltype)RAW($input); $2 = (size_t)Rf_xlength($input);"

%typemap(in, numinputs=0) const char** (char* text = "") "$1 = &text;"
%typemap(freearg) const char** ""
%typemap(argout) const char** "r_value = Rf_ScalarString(Rf_mkCharCE(*$1, CE_UTF8));"

%typemap(in, numinputs=0) graft_buffer** (graft_buffer* buffer = NULL) "$1 = &buffer;"
%typemap(argout) graft_buffer** {
  const struct buffer_view view = view_of(*$1);
  r_value = new_raw(view.bytes, view.length);
  graft_buffer_free(*$1);
}

// The package's columns.c reads columns where they are.

OWNED(graft_columns)

// Callbacks take a list from new_callback().

%typemap(in) (graft_progress_callback callback, void* user_data) "$1 = on_progress; $2 = $input;"
%typemap(in) (graft_warning_callback callback, void* user_data) "$1 = on_warning; $2 = $input;"

// What R cannot do, or not fast enough, by itself.

SEXP is_live(SEXP handle);
SEXP release(SEXP handle);
SEXP new_callback(SEXP function, SEXP monitor);
SEXP resume_jump(SEXP callback);
SEXP pack_sentences(SEXP form, SEXP strings, SEXP constraints);
SEXP column_names(void);
SEXP read_outcomes(SEXP columns);
SEXP read_trees(SEXP columns);
SEXP read_passages(SEXP columns);

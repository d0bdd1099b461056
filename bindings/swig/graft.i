// The low layer of the Java, Go and R bindings: graft.h, with packing.h for sentences and trees.
//
// Each language's file gives the typemaps for the few shapes of argument that those headers use, and two macros:
// BORROWED(type) for a handle that is never freed, and OWNED(type) for one that is.
%module graft

%header %{
#include <graft/graft.h>
%}
%insert("header") "packing.h"
%insert("header") "packing.c"

// A buffer's bytes, in the shape that the typemaps copy from.
%header %{
static graft_packed view_of(const graft_buffer* buffer) {
  graft_packed view = {0};
  const char* bytes = NULL;
  view.status = graft_buffer_data(buffer, &bytes, &view.length, NULL);
  view.bytes = (char*)bytes;
  return view;
}
%}

#if defined(SWIGJAVA)
%include "java.i"
#elif defined(SWIGGO)
%include "go.i"
#elif defined(SWIGR)
%include "r.i"
#endif

OWNED(graft_corpus)
OWNED(graft_model)
OWNED(graft_monitor)
OWNED(graft_options)
OWNED(graft_report)
OWNED(graft_sentence)
BORROWED(graft_tree)

// SWIG would take this array for a result, and make a second owner of its first model.
%typemap(argout) (const graft_model* const* models, size_t count) "";

%apply int { graft_option_field };
%apply char* { const char* };

// Packing stands in for the calls that take a node or a sentence at a time, and the typemaps for those on
// buffers and errors.
%rename("$ignore", regextarget=1) "^graft_(tree_|parse_|buffer_|error_|sentence_(from|text|place|require|forbid)|reader_|model_parse|corpus_add)";
%rename("$ignore", regextarget=1) "^GRAFT_";
%rename("$ignore", %$isenum) "";
%rename("$ignore", %$isclass) "";

%include "graft/graft.h"
%include "packing.h"

// The low layer of the Java, Go and R bindings: graft.h, with sentences and trees crossing in bulk.
//
// Each language's file gives the typemaps for the few shapes of argument that the header uses, and two macros:
// BORROWED(type) for a handle that is never freed, and OWNED(type) for one that is.
%module graft

%header %{
#include <graft/graft.h>

/* The bytes of a buffer, which are NULL if a failed call made none. */
struct buffer_view {
  const char* bytes;
  size_t length;
};

static struct buffer_view view_of(const graft_buffer* buffer) {
  struct buffer_view view = {NULL, 0};
  graft_buffer_data(buffer, &view.bytes, &view.length, NULL);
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

%apply int { graft_option_field, graft_unit };
%apply char* { const char* };
%apply (const void* bytes, size_t length) { (const char* text, size_t length) };

// The bulk calls stand in for those that take a node or a sentence at a time. Each language's own C reads buffers,
// errors and columns.
%rename("$ignore", regextarget=1) "^graft_(tree_|parse_|reader_|stream_|corpus_add|corpus_read_paths)";
%rename("$ignore", regextarget=1) "^graft_(model_parse(?!_packed)|sentence_(?!from_packed|free))";
%rename("$ignore", regextarget=1) "^graft_(buffer_|error_|columns_(count|get))";
// A binding passes the name of a format through, so it needs no list of them.
%ignore graft_output_format;
// The library starts the threads of every call that a binding makes.
%ignore graft_options_threads;
%rename("$ignore", regextarget=1) "^GRAFT_";
%rename("$ignore", %$isenum) "";
%rename("$ignore", %$isclass) "";

%include "graft/graft.h"

#include "streams.h"

#include <stdint.h>
#include <string.h>

static Rbyte* put_int(Rbyte* cursor, int32_t number) { return (Rbyte*)memcpy(cursor, &number, 4) + 4; }

SEXP pack_sentences(SEXP form, SEXP strings) {
  R_xlen_t size = 0;
  for (R_xlen_t i = 0; i < XLENGTH(strings); ++i) {
    SEXP sentence = VECTOR_ELT(strings, i);
    size += 8;
    for (int j = 0; j < LENGTH(sentence); ++j) size += 5 + (R_xlen_t)LENGTH(STRING_ELT(sentence, j));
  }
  SEXP stream = PROTECT(Rf_allocVector(RAWSXP, size));
  Rbyte* cursor = RAW(stream);
  for (R_xlen_t i = 0; i < XLENGTH(strings); ++i) {
    SEXP sentence = VECTOR_ELT(strings, i);
    cursor = put_int(put_int(cursor, Rf_asInteger(form)), LENGTH(sentence));
    for (int j = 0; j < LENGTH(sentence); ++j) {
      SEXP string = STRING_ELT(sentence, j);
      const size_t bytes = (size_t)LENGTH(string) + 1;
      cursor = (Rbyte*)memcpy(put_int(cursor, LENGTH(string)), CHAR(string), bytes) + bytes;
    }
  }
  UNPROTECT(1);
  return stream;
}

static int take_int(const Rbyte** cursor) {
  int32_t number = 0;
  memcpy(&number, *cursor, 4);
  *cursor += 4;
  return number;
}

static int take_index(const Rbyte** cursor, int first) {
  const int index = take_int(cursor);
  return index < 0 ? NA_INTEGER : index + first;
}

static SEXP take_chars(const Rbyte** cursor) {
  const int length = take_int(cursor);
  const char* text = (const char*)*cursor;
  *cursor += length + 1;
  if (memchr(text, 0, (size_t)length) != NULL) Rf_error("a tree holds a NUL, which an R string cannot");
  return Rf_mkCharLenCE(text, length, CE_UTF8);
}

static SEXP add_vector(SEXP list, int field, SEXPTYPE type, int length) {
  return SET_VECTOR_ELT(list, field, Rf_allocVector(type, length));
}

enum {
  TEXT,
  BRACKETS,
  SCORE,
  FALLBACK,
  START,
  STOP,
  LABEL,
  PARENT,
  FIRST,
  LAST,
  FRAGMENT,
  SUBSYMBOL,
  FRAGMENTS
};

static void take_nodes(const Rbyte** cursor, SEXP tree) {
  const int count = take_int(cursor);
  SEXP labels = add_vector(tree, LABEL, STRSXP, count);
  int* columns[FRAGMENTS];
  for (int field = PARENT; field <= SUBSYMBOL; ++field)
    columns[field] = INTEGER(add_vector(tree, field, INTSXP, count));
  for (int node = 0; node < count; ++node) {
    SET_STRING_ELT(labels, node, take_chars(cursor));
    for (int field = PARENT; field <= SUBSYMBOL; ++field)
      columns[field][node] = take_index(cursor, field != LAST && field != SUBSYMBOL);
  }
}

static SEXP take_tree(const Rbyte** cursor) {
  static const char* const fallbacks[] = {"none", "pruning", "tags", "skeleton", "flat", "too-long"};
  const char* names[] = {"text",   "brackets",    "score",      "fallback", "start",     "stop",      "label",
                         "parent", "first_token", "last_token", "fragment", "subsymbol", "fragments", ""};
  SEXP tree = PROTECT(Rf_mkNamed(VECSXP, names));
  SET_VECTOR_ELT(tree, TEXT, Rf_ScalarString(take_chars(cursor)));
  SET_VECTOR_ELT(tree, BRACKETS, Rf_ScalarString(take_chars(cursor)));
  memcpy(REAL(add_vector(tree, SCORE, REALSXP, 1)), *cursor, sizeof(double));
  *cursor += sizeof(double);
  const size_t fallback = (size_t)take_int(cursor);
  SET_VECTOR_ELT(
      tree, FALLBACK,
      Rf_mkString(fallback < sizeof fallbacks / sizeof *fallbacks ? fallbacks[fallback] : "unknown"));

  const int tokens = take_int(cursor);
  int* starts = INTEGER(add_vector(tree, START, INTSXP, tokens));
  int* stops = INTEGER(add_vector(tree, STOP, INTSXP, tokens));
  for (int token = 0; token < tokens; ++token) {
    starts[token] = take_index(cursor, 1);
    stops[token] = take_index(cursor, 0);
  }
  take_nodes(cursor, tree);
  SEXP fragments = add_vector(tree, FRAGMENTS, STRSXP, take_int(cursor));
  for (int i = 0; i < LENGTH(fragments); ++i) SET_STRING_ELT(fragments, i, take_chars(cursor));
  Rf_classgets(tree, PROTECT(Rf_mkString("graft_tree")));
  UNPROTECT(2);
  return tree;
}

static SEXP take_trees(const Rbyte** cursor) {
  SEXP trees = PROTECT(Rf_allocVector(VECSXP, take_int(cursor)));
  for (int i = 0; i < LENGTH(trees); ++i) SET_VECTOR_ELT(trees, i, take_tree(cursor));
  UNPROTECT(1);
  return trees;
}

SEXP unpack_trees(SEXP stream) {
  const Rbyte* cursor = RAW(stream);
  return take_trees(&cursor);
}

SEXP unpack_outcomes(SEXP stream, SEXP count) {
  const Rbyte* cursor = RAW(stream);
  const char* names[] = {"status", "message", "trees", ""};
  SEXP outcomes = PROTECT(Rf_allocVector(VECSXP, Rf_asInteger(count)));
  for (int i = 0; i < LENGTH(outcomes); ++i) {
    SEXP outcome = SET_VECTOR_ELT(outcomes, i, Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(outcome, 0, Rf_ScalarInteger(take_int(&cursor)));
    SET_VECTOR_ELT(outcome, 1, Rf_ScalarString(take_chars(&cursor)));
    SET_VECTOR_ELT(outcome, 2, take_trees(&cursor));
  }
  UNPROTECT(1);
  return outcomes;
}

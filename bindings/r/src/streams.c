#include "streams.h"

#include <stdint.h>
#include <string.h>

static Rbyte* put_int(Rbyte* cursor, int32_t number) { return (Rbyte*)memcpy(cursor, &number, 4) + 4; }

static Rbyte* put_chars(Rbyte* cursor, SEXP string) {
  const size_t bytes = (size_t)LENGTH(string) + 1;
  return (Rbyte*)memcpy(put_int(cursor, LENGTH(string)), CHAR(string), bytes) + bytes;
}

static R_xlen_t packed_size(SEXP strings) {
  R_xlen_t size = 4;
  for (int i = 0; i < LENGTH(strings); ++i) size += 5 + (R_xlen_t)LENGTH(STRING_ELT(strings, i));
  return size;
}

/* Each sentence's constraints are a list of their labels and their numbers, three for each. */
SEXP pack_sentences(SEXP form, SEXP strings, SEXP constraints) {
  R_xlen_t size = 0;
  for (R_xlen_t i = 0; i < XLENGTH(strings); ++i) {
    SEXP labels = VECTOR_ELT(VECTOR_ELT(constraints, i), 0);
    size += 4 + packed_size(VECTOR_ELT(strings, i)) + packed_size(labels) + 12 * XLENGTH(labels);
  }
  SEXP stream = PROTECT(Rf_allocVector(RAWSXP, size));
  Rbyte* cursor = RAW(stream);
  for (R_xlen_t i = 0; i < XLENGTH(strings); ++i) {
    SEXP sentence = VECTOR_ELT(strings, i);
    cursor = put_int(put_int(cursor, Rf_asInteger(form)), LENGTH(sentence));
    for (int j = 0; j < LENGTH(sentence); ++j) cursor = put_chars(cursor, STRING_ELT(sentence, j));
    SEXP labels = VECTOR_ELT(VECTOR_ELT(constraints, i), 0);
    const int* numbers = INTEGER(VECTOR_ELT(VECTOR_ELT(constraints, i), 1));
    cursor = put_int(cursor, LENGTH(labels));
    for (int j = 0; j < LENGTH(labels); ++j) {
      for (int part = 0; part < 3; ++part) cursor = put_int(cursor, *numbers++);
      cursor = put_chars(cursor, STRING_ELT(labels, j));
    }
  }
  UNPROTECT(1);
  return stream;
}

static double take_real(const Rbyte** cursor) {
  double number = 0;
  memcpy(&number, *cursor, sizeof number);
  *cursor += sizeof number;
  return ISNAN(number) ? NA_REAL : number;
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

/* The fields of a tree, in the order of their names. */
enum {
  TEXT,
  BRACKETS,
  RECORD,
  FSTRUCTURE,
  SCORE,
  LOG_PROBABILITY,
  FALLBACK,
  SITUATION,
  START,
  STOP,
  HEAD,
  RELATION,
  LABEL,
  PARENT,
  FIRST,
  LAST,
  FRAGMENT,
  SUBSYMBOL,
  HEAD_CHILD,
  HEAD_TOKEN,
  CONFIDENCE,
  FRAGMENTS
};

static void take_tokens(const Rbyte** cursor, SEXP tree) {
  const int count = take_int(cursor);
  int* starts = INTEGER(add_vector(tree, START, INTSXP, count));
  int* stops = INTEGER(add_vector(tree, STOP, INTSXP, count));
  int* heads = INTEGER(add_vector(tree, HEAD, INTSXP, count));
  SEXP relations = add_vector(tree, RELATION, STRSXP, count);
  for (int token = 0; token < count; ++token) {
    starts[token] = take_index(cursor, 1);
    stops[token] = take_index(cursor, 0);
    heads[token] = take_index(cursor, 1);
    SET_STRING_ELT(relations, token, take_chars(cursor));
  }
}

static void take_nodes(const Rbyte** cursor, SEXP tree) {
  const int count = take_int(cursor);
  SEXP labels = add_vector(tree, LABEL, STRSXP, count);
  double* confidences = REAL(add_vector(tree, CONFIDENCE, REALSXP, count));
  int* columns[CONFIDENCE];
  for (int field = PARENT; field < CONFIDENCE; ++field)
    columns[field] = INTEGER(add_vector(tree, field, INTSXP, count));
  for (int node = 0; node < count; ++node) {
    SET_STRING_ELT(labels, node, take_chars(cursor));
    for (int field = PARENT; field < CONFIDENCE; ++field)
      columns[field][node] = take_index(cursor, field != LAST && field != SUBSYMBOL);
    confidences[node] = take_real(cursor);
  }
}

static SEXP take_tree(const Rbyte** cursor) {
  static const char* const fallbacks[] = {"none", "pruning",  "tags",       "skeleton",
                                          "flat", "too-long", "constraints"};
  const char* names[] = {
      "text",       "brackets",   "record",      "fstructure", "score",    "log_probability",
      "fallback",   "situation",  "start",       "stop",       "head",     "relation",
      "label",      "parent",     "first_token", "last_token", "fragment", "subsymbol",
      "head_child", "head_token", "confidence",  "fragments",  ""};
  SEXP tree = PROTECT(Rf_mkNamed(VECSXP, names));
  for (int field = TEXT; field <= FSTRUCTURE; ++field)
    SET_VECTOR_ELT(tree, field, Rf_ScalarString(take_chars(cursor)));
  if (LENGTH(STRING_ELT(VECTOR_ELT(tree, FSTRUCTURE), 0)) == 0)
    SET_STRING_ELT(VECTOR_ELT(tree, FSTRUCTURE), 0, NA_STRING);
  SET_VECTOR_ELT(tree, SCORE, Rf_ScalarReal(take_real(cursor)));
  SET_VECTOR_ELT(tree, LOG_PROBABILITY, Rf_ScalarReal(take_real(cursor)));
  const size_t fallback = (size_t)take_int(cursor);
  SET_VECTOR_ELT(
      tree, FALLBACK,
      Rf_mkString(fallback < sizeof fallbacks / sizeof *fallbacks ? fallbacks[fallback] : "unknown"));
  SET_VECTOR_ELT(tree, SITUATION, Rf_ScalarInteger(take_index(cursor, 1)));
  take_tokens(cursor, tree);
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

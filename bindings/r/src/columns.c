#include "columns.h"

#include <string.h>

#include "values.h"

enum table { SENTENCE, TREE, TOKEN, NODE, FRAGMENT, PASSAGE, TABLES };

/* How a column's values change on their way to R. A NaN and a negative integer always become NA. */
enum conversion { AS_IS, FROM_ONE, EMPTY_IS_NA, FALLBACK_NAME };

/* These are the places of the first fields, which are read one by one. The others become the elements of a
 * tree or of the passages, in their order here. */
enum { MESSAGE, TREE_COUNT, TOKEN_COUNT, NODE_COUNT, FRAGMENT_COUNT, FIRST_ELEMENT };

static const struct field {
  const char* column;
  const char* element;
  enum table table;
  enum conversion conversion;
} fields[] = {
    {"sentence.message", NULL, SENTENCE, AS_IS},
    {"sentence.tree_count", NULL, SENTENCE, AS_IS},
    {"tree.token_count", NULL, TREE, AS_IS},
    {"tree.node_count", NULL, TREE, AS_IS},
    {"tree.fragment_count", NULL, TREE, AS_IS},
    {"tree.text", "text", TREE, AS_IS},
    {"tree.ptb", "brackets", TREE, AS_IS},
    {"tree.exact", "record", TREE, AS_IS},
    {"tree.fstructure", "fstructure", TREE, EMPTY_IS_NA},
    {"tree.score", "score", TREE, AS_IS},
    {"tree.log_probability", "log_probability", TREE, AS_IS},
    {"tree.fallback", "fallback", TREE, FALLBACK_NAME},
    {"tree.situation", "situation", TREE, FROM_ONE},
    {"token.begin", "start", TOKEN, FROM_ONE},
    {"token.end", "stop", TOKEN, AS_IS},
    {"token.head", "head", TOKEN, FROM_ONE},
    {"token.relation", "relation", TOKEN, AS_IS},
    {"node.label", "label", NODE, AS_IS},
    {"node.parent", "parent", NODE, FROM_ONE},
    {"node.first_token", "first_token", NODE, FROM_ONE},
    {"node.end_token", "last_token", NODE, AS_IS},
    {"node.fragment", "fragment", NODE, FROM_ONE},
    {"node.subsymbol", "subsymbol", NODE, AS_IS},
    {"node.head_child", "head_child", NODE, FROM_ONE},
    {"node.head_token", "head_token", NODE, FROM_ONE},
    {"node.confidence", "confidence", NODE, AS_IS},
    {"fragment.text", "fragments", FRAGMENT, AS_IS},
    {"passage.text", "text", PASSAGE, AS_IS},
    {"passage.begin", "start", PASSAGE, FROM_ONE},
    {"passage.end", "stop", PASSAGE, AS_IS},
};
enum { FIELDS = sizeof fields / sizeof *fields };

SEXP column_names(void) {
  size_t size = 1;
  for (int i = 0; i < FIELDS; ++i) size += strlen(fields[i].column) + 1;
  char* names = S_alloc((long)size, 1);
  for (int i = 0; i < FIELDS; ++i) strcat(strcat(names, fields[i].column), " ");
  return Rf_mkString(names);
}

/* One column in the library's memory, and how far it has been read. */
struct cursor {
  graft_column_type type;
  size_t rows;
  const void* values;
  const int32_t* starts;
  size_t next_row;
};

static struct cursor* open_cursors(SEXP handle) {
  const graft_columns* columns = address_of(handle, "graft_columns");
  struct cursor* cursors = (struct cursor*)S_alloc(FIELDS, sizeof *cursors);
  for (int i = 0; i < FIELDS; ++i)
    graft_columns_get(columns, i, &cursors[i].type, &cursors[i].rows, &cursors[i].values, &cursors[i].starts,
                      NULL);
  return cursors;
}

static int take_integer(struct cursor* from) { return ((const int32_t*)from->values)[from->next_row++]; }

static SEXP take_integers(struct cursor* from, R_xlen_t count, enum conversion conversion) {
  SEXP vector = Rf_allocVector(INTSXP, count);
  int* numbers = INTEGER(vector);
  for (R_xlen_t i = 0; i < count; ++i) {
    const int number = take_integer(from);
    numbers[i] = number < 0 ? NA_INTEGER : number + (conversion == FROM_ONE);
  }
  return vector;
}

static SEXP take_reals(struct cursor* from, R_xlen_t count) {
  SEXP vector = Rf_allocVector(REALSXP, count);
  double* numbers = REAL(vector);
  for (R_xlen_t i = 0; i < count; ++i) {
    const double number = ((const double*)from->values)[from->next_row++];
    numbers[i] = ISNAN(number) ? NA_REAL : number;
  }
  return vector;
}

static SEXP take_texts(struct cursor* from, R_xlen_t count, enum conversion conversion) {
  SEXP vector = PROTECT(Rf_allocVector(STRSXP, count));
  for (R_xlen_t i = 0; i < count; ++i) {
    const int32_t* starts = from->starts + from->next_row++;
    const char* text = (const char*)from->values + starts[0];
    const int length = starts[1] - starts[0];
    if (memchr(text, 0, (size_t)length) != NULL) Rf_error("a tree holds a NUL, which an R string cannot");
    SET_STRING_ELT(
        vector, i,
        length == 0 && conversion == EMPTY_IS_NA ? NA_STRING : Rf_mkCharLenCE(text, length, CE_UTF8));
  }
  UNPROTECT(1);
  return vector;
}

static SEXP take_fallback(struct cursor* from) {
  static const char* const names[] = {"none", "pruning",  "tags",        "skeleton",
                                      "flat", "too-long", "constraints", "f-structure"};
  const size_t fallback = (size_t)take_integer(from);
  return Rf_mkString(fallback < sizeof names / sizeof *names ? names[fallback] : "unknown");
}

static SEXP take_vector(struct cursor* from, R_xlen_t count, enum conversion conversion) {
  if (conversion == FALLBACK_NAME) return take_fallback(from);
  if (from->type == GRAFT_COLUMN_TEXT) return take_texts(from, count, conversion);
  return from->type == GRAFT_COLUMN_REAL ? take_reals(from, count) : take_integers(from, count, conversion);
}

/* A named list with a vector for each field of the tables from `first` to `last`. `rows` gives their lengths,
 * by table. */
static SEXP take_list(struct cursor* cursors, enum table first, enum table last, const R_xlen_t* rows) {
  int begin = FIRST_ELEMENT, count = 0;
  const char* names[FIELDS];
  while (fields[begin].table < first) ++begin;
  for (; begin + count < FIELDS && fields[begin + count].table <= last; ++count)
    names[count] = fields[begin + count].element;
  names[count] = "";
  SEXP list = PROTECT(Rf_mkNamed(VECSXP, names));
  for (int i = begin; i < begin + count; ++i)
    SET_VECTOR_ELT(list, i - begin, take_vector(&cursors[i], rows[fields[i].table], fields[i].conversion));
  UNPROTECT(1);
  return list;
}

static SEXP take_trees(struct cursor* cursors, R_xlen_t count) {
  SEXP trees = PROTECT(Rf_allocVector(VECSXP, count));
  SEXP class_name = PROTECT(Rf_mkString("graft_tree"));
  for (R_xlen_t i = 0; i < count; ++i) {
    const R_xlen_t rows[TABLES] = {[TREE] = 1,
                                   [TOKEN] = take_integer(&cursors[TOKEN_COUNT]),
                                   [NODE] = take_integer(&cursors[NODE_COUNT]),
                                   [FRAGMENT] = take_integer(&cursors[FRAGMENT_COUNT])};
    Rf_classgets(SET_VECTOR_ELT(trees, i, take_list(cursors, TREE, FRAGMENT, rows)), class_name);
  }
  UNPROTECT(2);
  return trees;
}

SEXP read_trees(SEXP columns) {
  struct cursor* cursors = open_cursors(columns);
  return take_trees(cursors, (R_xlen_t)cursors[NODE_COUNT].rows);
}

SEXP read_outcomes(SEXP columns) {
  struct cursor* cursors = open_cursors(columns);
  const char* names[] = {"message", "trees", ""};
  SEXP outcomes = PROTECT(Rf_allocVector(VECSXP, (R_xlen_t)cursors[TREE_COUNT].rows));
  for (R_xlen_t i = 0; i < XLENGTH(outcomes); ++i) {
    SEXP outcome = SET_VECTOR_ELT(outcomes, i, Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(outcome, 0, take_texts(&cursors[MESSAGE], 1, AS_IS));
    SET_VECTOR_ELT(outcome, 1, take_trees(cursors, take_integer(&cursors[TREE_COUNT])));
  }
  UNPROTECT(1);
  return outcomes;
}

SEXP read_passages(SEXP columns) {
  struct cursor* cursors = open_cursors(columns);
  const R_xlen_t rows[TABLES] = {[PASSAGE] = (R_xlen_t)cursors[FIELDS - 1].rows};
  return take_list(cursors, PASSAGE, PASSAGE, rows);
}

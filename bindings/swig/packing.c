#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifndef GRAFT_PACKING_H /* SWIG pastes the header and this file into one */
#include "packing.h"
#endif

/* ---- Writing. After a failure the stream takes nothing more, so callers check once, at the end. ---- */

static int note_status(graft_packed* out, graft_status status) {
  if (out->status == GRAFT_OK) out->status = status;
  return out->status == GRAFT_OK;
}

static void* allocate(graft_packed* out, size_t count, size_t size) {
  void* memory = calloc(count + 1, size);
  if (memory == NULL) note_status(out, GRAFT_OUT_OF_MEMORY);
  return memory;
}

static int grow(graft_packed* out, size_t more) {
  const size_t capacity = 2 * (out->length + more) + 4096;
  char* larger = out->length + more > INT32_MAX - 8 ? NULL : realloc(out->bytes, capacity);
  if (larger == NULL) return note_status(out, GRAFT_OUT_OF_MEMORY);
  out->bytes = larger;
  out->capacity = capacity;
  return 1;
}

static inline void put_bytes(graft_packed* out, const void* bytes, size_t length) {
  if (out->status != GRAFT_OK || length == 0) return;
  if (length > out->capacity - out->length && !grow(out, length)) return;
  memcpy(out->bytes + out->length, bytes, length);
  out->length += length;
}

static void put_number(graft_packed* out, size_t number) {
  const int32_t narrow = (int32_t)number;
  put_bytes(out, &narrow, sizeof narrow);
}

static void put_real(graft_packed* out, double number) { put_bytes(out, &number, sizeof number); }

static void put_string(graft_packed* out, const char* text, size_t length) {
  put_number(out, length);
  put_bytes(out, text, length);
  put_bytes(out, "", 1);
}

/* ---- Reading streams that a binding wrote ---- */

static int32_t take_number(const char** cursor) {
  int32_t number = 0;
  memcpy(&number, *cursor, sizeof number);
  *cursor += sizeof number;
  return number;
}

static const char* take_string(const char** cursor, size_t* length) {
  *length = (size_t)take_number(cursor);
  const char* text = *cursor;
  *cursor += *length + 1;
  return text;
}

static void skip_words(const char** cursor) {
  size_t length = 0;
  take_number(cursor);
  for (int32_t left = take_number(cursor); left > 0; --left) take_string(cursor, &length);
}

/* With no sentence, it only passes them. */
static graft_status take_constraints(const char** cursor, graft_sentence* sentence, graft_error** error) {
  graft_status status = GRAFT_OK;
  for (int32_t left = take_number(cursor); left > 0 && status == GRAFT_OK; --left) {
    const int is_required = take_number(cursor);
    const size_t begin = (size_t)take_number(cursor);
    const size_t end = (size_t)take_number(cursor);
    size_t length = 0;
    const char* label = take_string(cursor, &length);
    if (sentence != NULL)
      status =
          (is_required ? graft_sentence_require : graft_sentence_forbid)(sentence, begin, end, label, error);
  }
  return status;
}

static void skip_sentence(const char** cursor) {
  skip_words(cursor);
  take_constraints(cursor, NULL, NULL);
}

/* NULL for a sentence of tokens. */
static const char* text_of_sentence(const char* cursor, size_t* length) {
  if (take_number(&cursor) != GRAFT_PACKED_TEXT) return NULL;
  take_number(&cursor);
  return take_string(&cursor, length);
}

static graft_status read_words(const char* cursor, graft_sentence** sentence, graft_error** error) {
  size_t length = 0;
  const char* text = text_of_sentence(cursor, &length);
  if (text != NULL) return graft_sentence_from_text(text, length, sentence, error);

  const int is_tagged = take_number(&cursor) == GRAFT_PACKED_TAGGED;
  const size_t count = (size_t)take_number(&cursor) / (is_tagged ? 2 : 1);
  const char** tokens = calloc(2 * count + 1, sizeof *tokens);
  size_t* lengths = calloc(count + 1, sizeof *lengths);
  graft_status status = GRAFT_OUT_OF_MEMORY;
  if (tokens != NULL && lengths != NULL) {
    const char** tags = tokens + count;
    for (size_t i = 0; i < count; ++i) {
      tokens[i] = take_string(&cursor, &lengths[i]);
      if (is_tagged) tags[i] = take_string(&cursor, &length);
    }
    status = graft_sentence_from_tagged(tokens, lengths, tags, count, sentence, error);
  }
  free(tokens);
  free(lengths);
  return status;
}

graft_status graft_packed_sentence(const void* bytes, size_t length, graft_sentence** sentence,
                                   graft_error** error) {
  (void)length;
  const char* cursor = bytes;
  graft_status status = read_words(cursor, sentence, error);
  if (status != GRAFT_OK) return status;
  skip_words(&cursor);
  status = take_constraints(&cursor, *sentence, error);
  if (status != GRAFT_OK) {
    graft_sentence_free(*sentence);
    *sentence = NULL;
  }
  return status;
}

/* ---- Trees ---- */

struct tree_source {
  const graft_tree* tree;
  const graft_parse* parse; /* NULL for a tree of a corpus */
  size_t rank;
  const char* text; /* NULL if the tokens came as a list */
  size_t length;
};

/* The text that listed tokens count as: each at its offsets, with spaces between. */
static char* join_tokens(graft_packed* out, const graft_tree* tree, size_t count, size_t* length) {
  *length = 0;
  if (count > 0) note_status(out, graft_tree_token_offsets(tree, count - 1, NULL, length, NULL));
  char* text = allocate(out, *length, 1);
  if (text == NULL) return NULL;
  memset(text, ' ', *length);
  for (size_t i = 0; i < count; ++i) {
    const char* token = NULL;
    size_t begin = 0, end = 0, size = 0;
    note_status(out, graft_tree_token_text(tree, i, &token, &size, NULL));
    if (note_status(out, graft_tree_token_offsets(tree, i, &begin, &end, NULL)))
      memcpy(text + begin, token, size < end - begin ? size : end - begin);
  }
  return text;
}

static size_t units_between(const char* text, size_t begin, size_t end, int unit) {
  if (unit == GRAFT_PACKED_BYTES) return end - begin;
  size_t units = 0;
  for (size_t i = begin; i < end; ++i) {
    const unsigned char byte = (unsigned char)text[i];
    units += (byte & 0xC0U) != 0x80U;
    units += unit == GRAFT_PACKED_UTF16 && byte >= 0xF0U;
  }
  return units;
}

static void put_tokens(graft_packed* out, const struct tree_source* source, size_t count, int unit) {
  size_t* heads = allocate(out, count, sizeof *heads);
  const char** relations = allocate(out, count, sizeof *relations);
  note_status(out, graft_tree_dependencies(source->tree, heads, relations, NULL));
  put_number(out, count);
  size_t bytes = 0, units = 0;
  for (size_t i = 0; i < count; ++i) {
    size_t ends[2] = {0, 0};
    if (!note_status(out, graft_tree_token_offsets(source->tree, i, &ends[0], &ends[1], NULL))) break;
    for (int side = 0; side < 2; ++side) {
      units += units_between(source->text, bytes, ends[side], unit);
      bytes = ends[side];
      put_number(out, units);
    }
    put_number(out, heads[i]);
    put_string(out, relations[i], strlen(relations[i]));
  }
  free(heads);
  free(relations);
}

static void put_nodes(graft_packed* out, const struct tree_source* source, int has_derivation) {
  size_t count = 0;
  note_status(out, graft_tree_node_count(source->tree, &count, NULL));
  size_t* head_children = allocate(out, count, sizeof *head_children);
  size_t* head_tokens = allocate(out, count, sizeof *head_tokens);
  note_status(out, graft_tree_heads(source->tree, head_children, head_tokens, NULL));
  put_number(out, count);
  for (size_t node = 0; node < count && out->status == GRAFT_OK; ++node) {
    const char* label = NULL;
    double confidence = NAN;
    size_t length = 0,
           fields[7] = {0, 0, 0, SIZE_MAX, GRAFT_NO_SUBSYMBOL, head_children[node], head_tokens[node]};
    note_status(out, graft_tree_node_label(source->tree, node, &label, &length, NULL));
    note_status(out, graft_tree_node_parent(source->tree, node, &fields[0], NULL));
    note_status(out, graft_tree_node_span(source->tree, node, &fields[1], &fields[2], NULL));
    note_status(out, graft_tree_node_confidence(source->tree, node, &confidence, NULL));
    if (has_derivation)
      note_status(
          out, graft_parse_node_derivation(source->parse, source->rank, node, &fields[3], &fields[4], NULL));
    put_string(out, label, length);
    for (int field = 0; field < 7; ++field) put_number(out, fields[field]);
    put_real(out, confidence);
  }
  free(head_children);
  free(head_tokens);
}

static void put_written(graft_packed* out, const graft_tree* tree, const char* format) {
  graft_buffer* buffer = NULL;
  const char* text = "";
  size_t length = 0;
  note_status(out, graft_tree_write(tree, format, &buffer, NULL));
  note_status(out, graft_buffer_data(buffer, &text, &length, NULL));
  put_string(out, text, strcmp(text, "null") == 0 ? 0 : length);
  graft_buffer_free(buffer);
}

static void put_tree(graft_packed* out, struct tree_source source, int unit) {
  size_t tokens = 0, fragments = 0, situation = GRAFT_NO_SITUATION;
  double score = NAN, log_probability = NAN;
  graft_fallback fallback = GRAFT_FALLBACK_NONE;
  if (source.parse != NULL) {
    note_status(out, graft_parse_tree(source.parse, source.rank, &source.tree, NULL));
    note_status(out, graft_parse_score(source.parse, source.rank, &score, NULL));
    note_status(out, graft_parse_log_probability(source.parse, &log_probability, NULL));
    note_status(out, graft_parse_fallback(source.parse, &fallback, NULL));
    note_status(out, graft_parse_fragment_count(source.parse, source.rank, &fragments, NULL));
  }
  note_status(out, graft_tree_token_count(source.tree, &tokens, NULL));
  note_status(out, graft_tree_situation(source.tree, &situation, NULL));
  char* joined = NULL;
  if (source.text == NULL) source.text = joined = join_tokens(out, source.tree, tokens, &source.length);

  put_string(out, source.text, source.length);
  put_written(out, source.tree, "ptb");
  put_written(out, source.tree, "exact");
  put_written(out, source.tree, "fstructure");
  put_real(out, score);
  put_real(out, log_probability);
  put_number(out, fallback);
  put_number(out, situation);
  put_tokens(out, &source, tokens, unit);
  put_nodes(out, &source, fragments > 0);
  put_number(out, fragments);
  for (size_t i = 0; i < fragments; ++i) {
    const char* text = NULL;
    size_t length = 0;
    note_status(out, graft_parse_fragment(source.parse, source.rank, i, &text, &length, NULL));
    put_string(out, text, length);
  }
  free(joined);
}

graft_status graft_packed_trees(const graft_corpus* corpus, size_t first, size_t count, int unit,
                                graft_packed* packed, graft_error** error) {
  put_number(packed, count);
  for (size_t i = 0; i < count && packed->status == GRAFT_OK; ++i) {
    struct tree_source source = {0};
    if (note_status(packed, graft_corpus_tree(corpus, first + i, &source.tree, error)))
      put_tree(packed, source, unit);
  }
  return packed->status;
}

/* ---- Documents ---- */

graft_status graft_packed_split(const graft_model* model, const void* bytes, size_t length,
                                const graft_options* options, const graft_monitor* monitor, int unit,
                                graft_packed* packed, graft_error** error) {
  graft_reader* reader = NULL;
  if (note_status(packed, graft_reader_new(model, "(text)", options, &reader, error)) &&
      note_status(packed, graft_reader_feed(reader, bytes, length, error)))
    note_status(packed, graft_reader_finish(reader, error));
  size_t done = 0, units = 0;
  graft_sentence* sentence = NULL;
  while (packed->status == GRAFT_OK &&
         note_status(packed, graft_reader_next(reader, monitor, &sentence, error)) && sentence != NULL) {
    const char* text = NULL;
    size_t begin = 0, size = 0;
    note_status(packed, graft_sentence_place(sentence, NULL, &begin, NULL));
    note_status(packed, graft_sentence_text(sentence, &text, &size, NULL));
    /* Bytes that were compressed have no place for it. */
    if (begin + size > length || memcmp((const char*)bytes + begin, text, size) != 0) {
      note_status(packed, GRAFT_INVALID_DATA);
    } else {
      units += units_between(bytes, done, begin, unit);
      put_number(packed, units);
      done = begin + size;
      units += units_between(bytes, begin, done, unit);
      put_number(packed, units);
    }
    graft_sentence_free(sentence);
  }
  graft_reader_free(reader);
  return packed->status;
}

/* ---- Batches ---- */

/* The offsets of a sentence that came as JSON or CoNLL-U do not count in that text. */
static int keeps_offsets(const graft_options* options) {
  const char* input = "";
  if (options != NULL) graft_options_get(options, "input", &input, NULL);
  return strcmp(input, "json") != 0 && strcmp(input, "conllu") != 0;
}

/* `sentence` is NULL if its text is of no use. */
static void put_outcome(graft_packed* out, const char* sentence, const graft_parse* parse,
                        const graft_error* failure, int unit) {
  const char* message = failure == NULL ? "" : graft_error_message(failure);
  put_number(out, failure == NULL ? GRAFT_OK : graft_error_status(failure));
  put_string(out, message, strlen(message));
  size_t count = 0;
  if (failure == NULL) note_status(out, graft_parse_count(parse, &count, NULL));
  put_number(out, count);
  struct tree_source source = {.parse = parse};
  if (sentence != NULL) source.text = text_of_sentence(sentence, &source.length);
  for (; source.rank < count; ++source.rank) put_tree(out, source, unit);
}

graft_status graft_packed_parse(const graft_model* model, const void* bytes, size_t length,
                                const graft_options* options, const graft_monitor* monitor, int unit,
                                graft_packed* packed, graft_error** error) {
  const char* const end = (const char*)bytes + length;
  size_t count = 0;
  for (const char* cursor = bytes; cursor < end; skip_sentence(&cursor)) ++count;
  graft_sentence** sentences = allocate(packed, count, sizeof *sentences);
  graft_parse** parses = allocate(packed, count, sizeof *parses);
  graft_error** refusals = allocate(packed, count, sizeof *refusals);
  graft_error** failures = allocate(packed, count, sizeof *failures);
  if (packed->status != GRAFT_OK) count = 0;

  /* What is no sentence keeps its error, and an empty one holds its place in the batch. */
  const char* cursor = bytes;
  for (size_t i = 0; i < count; ++i, skip_sentence(&cursor)) {
    const graft_status status =
        graft_packed_sentence(cursor, (size_t)(end - cursor), &sentences[i], &refusals[i]);
    note_status(packed, refusals[i] == NULL ? status : graft_sentence_from_text("", 0, &sentences[i], NULL));
  }
  if (packed->status == GRAFT_OK) {
    note_status(packed, graft_model_parse_batch(model, (const graft_sentence* const*)sentences, count,
                                                options, monitor, parses, failures, error));
  }
  const int has_offsets = keeps_offsets(options);
  cursor = bytes;
  for (size_t i = 0; i < count; ++i, skip_sentence(&cursor)) {
    if (packed->status == GRAFT_OK)
      put_outcome(packed, has_offsets ? cursor : NULL, parses[i],
                  refusals[i] != NULL ? refusals[i] : failures[i], unit);
    graft_sentence_free(sentences[i]);
    graft_parse_free(parses[i]);
    graft_error_free(refusals[i]);
    graft_error_free(failures[i]);
  }
  free(sentences);
  free(parses);
  free(refusals);
  free(failures);
  return packed->status;
}

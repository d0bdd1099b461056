/* Moves whole batches between a host language and graft.h in one call, because a call for each node would
 * cost more than the parse. It also counts offsets in the host's unit.
 *
 * A packed stream holds 32-bit integers, doubles and strings, unaligned and in the machine's byte order. A
 * string is its length, its UTF-8 and a NUL. A list is its length and then its items. -1 stands for "none".
 *
 *   sentence   = form, list of strings, list of constraints
 *   constraint = 1 to require or 0 to forbid, first token, end token, label
 *   outcome    = status, message, list of trees
 *   tree       = text, brackets, record, f-structure, score, log probability, fallback, situation,
 *                list of tokens, list of nodes, list of fragments
 *   token      = begin and end in the text, head, relation
 *   node       = label, parent, first token, end token, fragment, subsymbol, head child, head token,
 *                confidence
 *   passage    = begin and end in the document
 *
 * The strings of a sentence are a text, or tokens, or tokens that are each followed by a tag.
 * A record is the format "exact", by which a tree goes back into a corpus. An f-structure is JSON, or empty.
 *
 * The streams never leave a binding, so this layout may change. */

#ifndef GRAFT_PACKING_H
#define GRAFT_PACKING_H

#include <graft/graft.h>

enum graft_packed_form { GRAFT_PACKED_TEXT, GRAFT_PACKED_TOKENS, GRAFT_PACKED_TAGGED };
enum graft_packed_unit { GRAFT_PACKED_BYTES, GRAFT_PACKED_UTF16, GRAFT_PACKED_CODE_POINTS };

/* Starts as all zeros. The caller frees `bytes`, whatever the status. */
typedef struct graft_packed {
  char* bytes;
  size_t length;
  size_t capacity;
  graft_status status; /* of the first failure to write to it */
} graft_packed;

/* These fail as graft.h does, except that running out of memory here leaves `*error` NULL. */

graft_status graft_packed_sentence(const void* bytes, size_t length, graft_sentence** sentence,
                                   graft_error** error);

/* From sentences, one after another, to as many outcomes. */
graft_status graft_packed_parse(const graft_model* model, const void* bytes, size_t length,
                                const graft_options* options, const graft_monitor* monitor, int unit,
                                graft_packed* packed, graft_error** error);

/* From a document, in UTF-8, to a passage for each sentence, one after another. */
graft_status graft_packed_split(const graft_model* model, const void* bytes, size_t length,
                                const graft_options* options, const graft_monitor* monitor, int unit,
                                graft_packed* packed, graft_error** error);

/* A list of the `count` trees from `first`. */
graft_status graft_packed_trees(const graft_corpus* corpus, size_t first, size_t count, int unit,
                                graft_packed* packed, graft_error** error);

#endif

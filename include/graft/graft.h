/* Graft learns grammars from treebanks or plain strings, and parses with them. This header is its whole
 * public API.
 *
 * These rules hold for every function unless its comment says otherwise.
 *
 * Errors. A function returns GRAFT_OK or the kind of failure. On failure it changes none of its arguments,
 * sets any handle that it would have made to NULL, and, if `error` is not NULL, sets `*error` to a message
 * that the caller frees. On success `*error` is NULL. Any function can fail with GRAFT_INVALID_ARGUMENT or
 * GRAFT_OUT_OF_MEMORY; its comment lists the other failures.
 *
 * Ownership. A handle returned through `T **` is the caller's, to pass to `T_free`, which accepts NULL. What
 * is returned through `const T **` is borrowed from the handle that it came from. The library copies what it
 * keeps of its arguments, and handles may be freed in any order.
 *
 * Threads. Any number of threads may use a handle through `const` at once. A call that takes it without
 * `const` must have it alone. No thread that the library starts outlives the call.
 *
 * Text. Text is UTF-8 with a length in bytes. Paths, tags, option keys and option values end in a NUL
 * instead. Text that the library returns has a NUL after it, which the length does not count.
 *
 * NULL. `options` may be NULL for the defaults, and `monitor` for none. So may the pointer to a length or to
 * one end of a span that the caller does not want.
 *
 * The host. The library never prints, exits, throws, installs a signal handler or reads the locale. Its
 * results do not depend on the caller's floating-point mode: a call and its callbacks run in the default one.
 *
 * Growth. Later releases add functions, options, enum values, columns and JSON keys, and take none away. They
 * may reword messages, stages and text for people, and may tune defaults and presets, so the same training
 * need not give the same model in another release. Each `_MAX_ENUM` only keeps room for later values.
 */

#ifndef GRAFT_GRAFT_H
#define GRAFT_GRAFT_H

#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define GRAFT_API __attribute__((visibility("default")))
#else
#define GRAFT_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct graft_buffer graft_buffer;
typedef struct graft_columns graft_columns;
typedef struct graft_corpus graft_corpus;
typedef struct graft_error graft_error;
typedef struct graft_model graft_model;
typedef struct graft_monitor graft_monitor;
typedef struct graft_options graft_options;
typedef struct graft_parse graft_parse;
typedef struct graft_reader graft_reader;
typedef struct graft_report graft_report;
typedef struct graft_sentence graft_sentence;
typedef struct graft_tree graft_tree;

/* The library's version, such as "1.2.3". The text is static. */
GRAFT_API const char* graft_version(void);

/* ---- Errors ---- */

typedef enum graft_status {
  GRAFT_OK = 0,
  GRAFT_INVALID_ARGUMENT = 1, /* a NULL that is not allowed, an index out of range, an unknown format */
  GRAFT_INVALID_OPTION = 2,   /* an unknown key, or a value that the key does not take */
  GRAFT_IO_ERROR = 3,         /* a file could not be read or written */
  GRAFT_INVALID_DATA = 4,     /* a treebank or a sentence is malformed */
  GRAFT_INVALID_MODEL = 5,    /* not a model, a damaged one, or one from a newer release */
  GRAFT_LIMIT_EXCEEDED = 6,   /* the message names the limit */
  GRAFT_CANCELLED = 7,
  GRAFT_OUT_OF_MEMORY = 8,
  GRAFT_INTERNAL_ERROR = 9, /* a bug in Graft */
  GRAFT_STATUS_MAX_ENUM = 0x7FFFFFFF
} graft_status;

/* The status that the failed call returned, or GRAFT_INVALID_ARGUMENT for NULL. */
GRAFT_API graft_status graft_error_status(const graft_error* error);

/* One line of valid UTF-8 that names the place and the cause. Borrowed, and never NULL. */
GRAFT_API const char* graft_error_message(const graft_error* error);

GRAFT_API void graft_error_free(graft_error* error);

/* ---- Buffers: bytes that the library made for the caller ---- */

GRAFT_API graft_status graft_buffer_data(const graft_buffer* buffer, const char** data, size_t* length,
                                         graft_error** error);

GRAFT_API void graft_buffer_free(graft_buffer* buffer);

/* ---- Options ----
 *
 * Keys and values are strings. Each call reads the keys in its scope and ignores the others, so one set of
 * options can serve many calls. docs/options.md lists them all. */

GRAFT_API graft_status graft_options_new(graft_options** options, graft_error** error);

/* Fails with GRAFT_INVALID_OPTION, naming the nearest key or value that is valid. */
GRAFT_API graft_status graft_options_set(graft_options* options, const char* key, const char* value,
                                         graft_error** error);

/* The value that was set, or else the default. It is borrowed until `options` next changes.
 * Fails with GRAFT_INVALID_OPTION. */
GRAFT_API graft_status graft_options_get(const graft_options* options, const char* key, const char** value,
                                         graft_error** error);

/* The threads that a call with these options uses at most: the option "threads" or, if that is 0, as many as
 * the processors that the process's affinity and CPU quota allow. */
GRAFT_API graft_status graft_options_threads(const graft_options* options, size_t* threads,
                                             graft_error** error);

GRAFT_API void graft_options_free(graft_options* options);

typedef enum graft_option_field {
  GRAFT_OPTION_KEY = 0,
  GRAFT_OPTION_SCOPE = 1,   /* between spaces: calls such as "read", "train" and "parse", or methods */
  GRAFT_OPTION_DEFAULT = 2, /* unless the option "preset" replaces it */
  GRAFT_OPTION_VALUES = 3,  /* choices as "a|b", a range as "0..1", or a placeholder such as "PATH" */
  GRAFT_OPTION_HELP = 4,
  GRAFT_OPTION_MAX_ENUM = 0x7FFFFFFF
} graft_option_field;

/* The number of options that this release has. */
GRAFT_API size_t graft_option_count(void);

/* One field of the option at `index`. The text is static. */
GRAFT_API graft_status graft_option_describe(size_t index, graft_option_field field, const char** text,
                                             graft_error** error);

/* ---- Monitors: progress, warnings and cancellation for long calls ----
 *
 * Callbacks run on the thread that made the call. They must return: no exception and no longjmp. Their text
 * is borrowed until they do. */

/* `fraction` estimates how much of the call's time has gone, from 0 to 1. Return non-zero to cancel. */
typedef int (*graft_progress_callback)(void* user_data, const char* stage, double fraction);

typedef void (*graft_warning_callback)(void* user_data, const char* message);

GRAFT_API graft_status graft_monitor_new(graft_monitor** monitor, graft_error** error);

/* A NULL callback removes the one that was set. */
GRAFT_API graft_status graft_monitor_on_progress(graft_monitor* monitor, graft_progress_callback callback,
                                                 void* user_data, graft_error** error);
GRAFT_API graft_status graft_monitor_on_warning(graft_monitor* monitor, graft_warning_callback callback,
                                                void* user_data, graft_error** error);

/* Makes every call that has this monitor, now or later, fail soon with GRAFT_CANCELLED. It may be called
 * while they run, from any thread or from a signal handler. It fails only for NULL. */
GRAFT_API graft_status graft_monitor_cancel(graft_monitor* monitor);

GRAFT_API void graft_monitor_free(graft_monitor* monitor);

/* ---- Trees ----
 *
 * A tree is borrowed from a parse or a corpus. Its nodes are numbered in preorder from the root, 0. Its
 * leaves are tags: each has no children and spans one token. The tree of an empty sentence has no nodes.
 *
 * Spans and offsets include `begin` and not `end`. Offsets count bytes of the sentence's text; tokens that
 * came as a list or from a treebank count as joined by single spaces, unless its JSON gives their offsets. */

#define GRAFT_NO_NODE ((size_t)-1)

GRAFT_API graft_status graft_tree_token_count(const graft_tree* tree, size_t* count, graft_error** error);

/* The token as it was given, with no escapes. */
GRAFT_API graft_status graft_tree_token_text(const graft_tree* tree, size_t token, const char** text,
                                             size_t* length, graft_error** error);

GRAFT_API graft_status graft_tree_token_offsets(const graft_tree* tree, size_t token, size_t* begin,
                                                size_t* end, graft_error** error);

GRAFT_API graft_status graft_tree_node_count(const graft_tree* tree, size_t* count, graft_error** error);

GRAFT_API graft_status graft_tree_node_label(const graft_tree* tree, size_t node, const char** label,
                                             size_t* length, graft_error** error);

/* The root's parent is GRAFT_NO_NODE. */
GRAFT_API graft_status graft_tree_node_parent(const graft_tree* tree, size_t node, size_t* parent,
                                              graft_error** error);

GRAFT_API graft_status graft_tree_node_child_count(const graft_tree* tree, size_t node, size_t* count,
                                                   graft_error** error);

/* The node that is child number `index`, from the left. Takes time in proportion to `index`. */
GRAFT_API graft_status graft_tree_node_child(const graft_tree* tree, size_t node, size_t index, size_t* child,
                                             graft_error** error);

/* The tokens under a node. */
GRAFT_API graft_status graft_tree_node_span(const graft_tree* tree, size_t node, size_t* begin, size_t* end,
                                            graft_error** error);

/* The bytes from the start of a node's first token to the end of its last. */
GRAFT_API graft_status graft_tree_node_offsets(const graft_tree* tree, size_t node, size_t* begin,
                                               size_t* end, graft_error** error);

/* The probability that the sentence's tree has this node, or in a dependency tree that the phrase's word has
 * this head. NaN if it is not known, as for a tree of a treebank. */
GRAFT_API graft_status graft_tree_node_confidence(const graft_tree* tree, size_t node, double* confidence,
                                                  graft_error** error);

/* Sets each node's head child and head token, in arrays of `graft_tree_node_count` items. Either may be NULL.
 * A tag's head child is GRAFT_NO_NODE. The head rules are those of the model that made the tree, or else
 * those for Penn-style English. */
GRAFT_API graft_status graft_tree_heads(const graft_tree* tree, size_t* children, size_t* tokens,
                                        graft_error** error);

#define GRAFT_NO_TOKEN ((size_t)-1)

/* Sets each token's head and relation, in arrays of `graft_tree_token_count` items. Either may be NULL. The
 * top word's head is GRAFT_NO_TOKEN. They are those of a dependency tree, whose phrases are its words with
 * their dependants. In any other tree head rules find them, and the relations are "root" and "dep". Relations
 * are borrowed. */
GRAFT_API graft_status graft_tree_dependencies(const graft_tree* tree, size_t* heads, const char** relations,
                                               graft_error** error);

#define GRAFT_NO_SITUATION ((size_t)-1)

/* Which of the situations that came with the sentence it means, counted from 0, or GRAFT_NO_SITUATION. */
GRAFT_API graft_status graft_tree_situation(const graft_tree* tree, size_t* situation, graft_error** error);

/* `format` is "conllu", for a line a word, each with its line end, or one of these, for one line with no line
 * end: "ptb", "json", "tokens", "tagged", "fstructure" (that part of the JSON alone), or "exact", which is
 * "ptb" unless the tree has confidences, spacing, dependencies or other parts that need "json". See
 * docs/formats.md.
 */
GRAFT_API graft_status graft_tree_write(const graft_tree* tree, const char* format, graft_buffer** text,
                                        graft_error** error);

/* The name of each format that this release writes, for `index` from 0 up, and then NULL. The text is static.
 */
GRAFT_API const char* graft_output_format(size_t index);

/* `format` is "text", "svg", "html" or "latex". Option scope: "draw". Fails with GRAFT_LIMIT_EXCEEDED. */
GRAFT_API graft_status graft_tree_draw(const graft_tree* tree, const char* format,
                                       const graft_options* options, graft_buffer** text,
                                       graft_error** error);

/* ---- Corpora: lists of trees, to train on or to score ---- */

GRAFT_API graft_status graft_corpus_new(graft_corpus** corpus, graft_error** error);

/* Appends the trees of a file, of a folder's files in name order, or of standard input for "-".
 * Compression, encoding and format are told from the content. Option scope: "read". Fails with
 * GRAFT_INVALID_OPTION, GRAFT_IO_ERROR, GRAFT_INVALID_DATA, GRAFT_LIMIT_EXCEEDED or GRAFT_CANCELLED. */
GRAFT_API graft_status graft_corpus_read(graft_corpus* corpus, const char* path, const graft_options* options,
                                         const graft_monitor* monitor, graft_error** error);

/* As `graft_corpus_read`, for `count` paths in turn. Warnings give totals over them all. */
GRAFT_API graft_status graft_corpus_read_paths(graft_corpus* corpus, const char* const* paths, size_t count,
                                               const graft_options* options, const graft_monitor* monitor,
                                               graft_error** error);

/* As `graft_corpus_read`, for a file's bytes in memory. Messages call them `name`, which may be NULL. */
GRAFT_API graft_status graft_corpus_read_bytes(graft_corpus* corpus, const void* bytes, size_t length,
                                               const char* name, const graft_options* options,
                                               const graft_monitor* monitor, graft_error** error);

/* Appends a copy of a tree, such as a parse that is to be scored. */
GRAFT_API graft_status graft_corpus_add_tree(graft_corpus* corpus, const graft_tree* tree,
                                             graft_error** error);

GRAFT_API graft_status graft_corpus_size(const graft_corpus* corpus, size_t* size, graft_error** error);

/* The tree is borrowed until the corpus next changes. */
GRAFT_API graft_status graft_corpus_tree(const graft_corpus* corpus, size_t index, const graft_tree** tree,
                                         graft_error** error);

/* All the trees as a file would hold them, each as `graft_tree_write` gives it and then a line end. In
 * "conllu", a tree from another format gets its number, from 1, as its "sent_id". */
GRAFT_API graft_status graft_corpus_write(const graft_corpus* corpus, const char* format, graft_buffer** text,
                                          graft_error** error);

/* All the trees as `graft_tree_draw` gives one, in one image or page. It also fails with GRAFT_CANCELLED. */
GRAFT_API graft_status graft_corpus_draw(const graft_corpus* corpus, const char* format,
                                         const graft_options* options, const graft_monitor* monitor,
                                         graft_buffer** text, graft_error** error);

GRAFT_API void graft_corpus_free(graft_corpus* corpus);

/* ---- Reports: scores, and facts about a model or a corpus ---- */

/* The number at a path of JSON keys and indices with dots between them, such as "f1" or "matches.0.node". */
GRAFT_API graft_status graft_report_number(const graft_report* report, const char* path, double* number,
                                           graft_error** error);

/* `format` is "json", or "text" for people, whose layout may change. Both end in a line end. */
GRAFT_API graft_status graft_report_write(const graft_report* report, const char* format, graft_buffer** text,
                                          graft_error** error);

GRAFT_API void graft_report_free(graft_report* report);

/* Scores each tree of `test` against the tree of `gold` in the same position. Option scope: "eval".
 * Fails with GRAFT_INVALID_DATA, naming the first pair that does not align, GRAFT_IO_ERROR or
 * GRAFT_CANCELLED. */
GRAFT_API graft_status graft_evaluate(const graft_corpus* gold, const graft_corpus* test,
                                      const graft_options* options, const graft_monitor* monitor,
                                      graft_report** report, graft_error** error);

/* Tests whether two systems' scores differ by more than chance, by the paired bootstrap. It fails as
 * `graft_evaluate` does. */
GRAFT_API graft_status graft_compare(const graft_corpus* gold, const graft_corpus* first,
                                     const graft_corpus* second, const graft_options* options,
                                     const graft_monitor* monitor, graft_report** report,
                                     graft_error** error);

/* The nodes that match a pattern, which ends in a NUL; docs/using-trees.md gives the language. Option scope:
 * "query". Fails with GRAFT_INVALID_ARGUMENT, naming the place in the pattern, GRAFT_LIMIT_EXCEEDED or
 * GRAFT_CANCELLED. */
GRAFT_API graft_status graft_corpus_query(const graft_corpus* corpus, const char* pattern,
                                          const graft_options* options, const graft_monitor* monitor,
                                          graft_report** report, graft_error** error);

/* The fragments that recur in the trees: each that is the largest which some two nodes share, with its exact
 * count. Option scope: "fragments". Fails with GRAFT_INVALID_OPTION for a label that the trees do not have,
 * or GRAFT_CANCELLED. */
GRAFT_API graft_status graft_corpus_fragments(const graft_corpus* corpus, const graft_options* options,
                                              const graft_monitor* monitor, graft_report** report,
                                              graft_error** error);

/* ---- Streams: treebanks of any size, without a corpus ----
 *
 * These read `count` paths as `graft_corpus_read_paths` does, and fail as it does, but hold only a few trees
 * at a time; docs/limits.md names the formats for which they cannot. Their text goes to `output` in pieces,
 * as it is made, so a call that fails may have given some. Progress counts whole files. Option scope: "read".
 */

/* Runs as a monitor's callbacks do. The text is whole characters. Return non-zero to cancel. */
typedef int (*graft_output_callback)(void* user_data, const char* text, size_t length);

/* Gives the text of `graft_corpus_write`. */
GRAFT_API graft_status graft_stream_write(const char* const* paths, size_t count, const char* format,
                                          const graft_options* options, const graft_monitor* monitor,
                                          graft_output_callback output, void* user_data, graft_error** error);

/* Gives the text of `graft_corpus_draw`. Its option scope is also "draw". */
GRAFT_API graft_status graft_stream_draw(const char* const* paths, size_t count, const char* format,
                                         const graft_options* options, const graft_monitor* monitor,
                                         graft_output_callback output, void* user_data, graft_error** error);

/* Gives the report of `graft_corpus_query`, as "text" or "json". It stops reading soon after it has as many
 * matches as the option "max-matches" allows. Its option scope is also "query". */
GRAFT_API graft_status graft_stream_query(const char* const* paths, size_t count, const char* pattern,
                                          const char* format, const graft_options* options,
                                          const graft_monitor* monitor, graft_output_callback output,
                                          void* user_data, graft_error** error);

/* ---- Models ----
 *
 * A model never changes. Load it once and share it between all threads. */

/* Learns a model. `dev` may be NULL; its trees are never trained on, but decide the model's size and give its
 * dev score. The same trees, options and seed give the same model at any number of threads.
 * Option scope: "train" and the method's name. With the option "checkpoints", a call that was cancelled or
 * killed resumes when it is made again, and gives the model that it would have given. Fails with
 * GRAFT_INVALID_OPTION, GRAFT_IO_ERROR, GRAFT_INVALID_DATA, GRAFT_LIMIT_EXCEEDED or GRAFT_CANCELLED. */
GRAFT_API graft_status graft_model_train(const graft_corpus* corpus, const graft_corpus* dev,
                                         const graft_options* options, const graft_monitor* monitor,
                                         graft_model** model, graft_error** error);

/* Reads and checks the whole file, which may then be replaced or removed.
 * Fails with GRAFT_IO_ERROR or GRAFT_INVALID_MODEL. */
GRAFT_API graft_status graft_model_load(const char* path, graft_model** model, graft_error** error);

/* As `graft_model_load`, for a file's bytes in memory, which need no alignment. */
GRAFT_API graft_status graft_model_load_bytes(const void* bytes, size_t length, graft_model** model,
                                              graft_error** error);

/* Writes the file in one step: after any failure, `path` is as it was. Fails with GRAFT_IO_ERROR. */
GRAFT_API graft_status graft_model_save(const graft_model* model, const char* path, graft_error** error);

/* The bytes that `graft_model_save` writes. */
GRAFT_API graft_status graft_model_save_bytes(const graft_model* model, graft_buffer** bytes,
                                              graft_error** error);

/* A product of `count` models, one or more, of any treebank methods. Fails with GRAFT_INVALID_DATA unless
 * they were trained on the same trees with the same binarisation. */
GRAFT_API graft_status graft_model_combine(const graft_model* const* models, size_t count,
                                           graft_model** model, graft_error** error);

/* The model's elementary trees. Option scope: "fragments". Fails with GRAFT_INVALID_OPTION for a label or a
 * member that the model does not have, and for a member that is "dop" with all its fragments. Fails with
 * GRAFT_INVALID_DATA for a model of "dependency", or GRAFT_CANCELLED. */
GRAFT_API graft_status graft_model_fragments(const graft_model* model, const graft_options* options,
                                             const graft_monitor* monitor, graft_report** report,
                                             graft_error** error);

/* Random sentences of the model's grammar, with their trees. `meanings` is NULL, except that a model of
 * "constructions" takes items with situations there, and puts each into words. Option scope: "generate".
 * Fails with GRAFT_INVALID_DATA for a model that is not generative, GRAFT_LIMIT_EXCEEDED or GRAFT_CANCELLED.
 */
GRAFT_API graft_status graft_model_generate(const graft_model* model, const graft_corpus* meanings,
                                            const graft_options* options, const graft_monitor* monitor,
                                            graft_corpus** corpus, graft_error** error);

/* How the model was trained, its labels and its size. Option scope: "inspect". */
GRAFT_API graft_status graft_model_describe(const graft_model* model, const graft_options* options,
                                            graft_report** report, graft_error** error);

/* No call may still be using the model. Its parses stay valid. */
GRAFT_API void graft_model_free(graft_model* model);

/* ---- Sentences: what is to be parsed ---- */

/* A sentence that the model will cut into tokens, as the option "input" says.
 * Fails with GRAFT_INVALID_DATA if it is not UTF-8, or GRAFT_LIMIT_EXCEEDED if it has a gigabyte or more. */
GRAFT_API graft_status graft_sentence_from_text(const char* text, size_t length, graft_sentence** sentence,
                                                graft_error** error);

/* A sentence of `count` tokens. If `lengths` is NULL, each ends in a NUL. Fails as above, and with
 * GRAFT_INVALID_DATA for a token that is empty or only white space. The message gives its index. */
GRAFT_API graft_status graft_sentence_from_tokens(const char* const* tokens, const size_t* lengths,
                                                  size_t count, graft_sentence** sentence,
                                                  graft_error** error);

/* As `graft_sentence_from_tokens`, with a tag for each token. A tag that is NULL or empty leaves the choice
 * to the parser. The option "given-tags" says whether the others bind it. */
GRAFT_API graft_status graft_sentence_from_tagged(const char* const* tokens, const size_t* lengths,
                                                  const char* const* tags, size_t count,
                                                  graft_sentence** sentence, graft_error** error);

/* Says that the tokens from `begin` up to `end` must be a constituent, with `label` unless that is NULL or
 * empty. One token is always a constituent, by its tag. Tokens count as the model cuts them. A parse fails
 * with GRAFT_INVALID_DATA if no tree can meet all of a sentence's constraints, or if its kind of model takes
 * none. */
GRAFT_API graft_status graft_sentence_require(graft_sentence* sentence, size_t begin, size_t end,
                                              const char* label, graft_error** error);

/* As `graft_sentence_require`, for tokens that must not be a constituent. With no label, no phrase may have
 * just those tokens. */
GRAFT_API graft_status graft_sentence_forbid(graft_sentence* sentence, size_t begin, size_t end,
                                             const char* label, graft_error** error);

/* The text of a sentence that came from text or from a reader. It is empty for one that came as tokens. */
GRAFT_API graft_status graft_sentence_text(const graft_sentence* sentence, const char** text, size_t* length,
                                           graft_error** error);

/* Where that text starts in a reader's input: its line, from 1, and its offset in the input as UTF-8, with
 * any byte-order mark. They are 1 and 0 for any other sentence. Either pointer may be NULL. */
GRAFT_API graft_status graft_sentence_place(const graft_sentence* sentence, size_t* line, size_t* offset,
                                            graft_error** error);

GRAFT_API void graft_sentence_free(graft_sentence* sentence);

/* ---- Readers: from a file's bytes, or a document, to its sentences ----
 *
 * A reader undoes gzip and the encoding, and cuts the text as the option "input" says: into lines, into the
 * sentences of running text, or into those of CoNLL-U. Each remembers which, for its parse. If all sentences
 * are taken after each piece of input, a stream of any length needs little memory. */

/* The model knows the treebank's abbreviations; it may be freed first. Messages call the input `name`, which
 * may be NULL. Option scope: "parse". Fails with GRAFT_INVALID_OPTION for an unknown encoding. */
GRAFT_API graft_status graft_reader_new(const graft_model* model, const char* name,
                                        const graft_options* options, graft_reader** reader,
                                        graft_error** error);

/* Adds the next piece of the input, which may end anywhere. */
GRAFT_API graft_status graft_reader_feed(graft_reader* reader, const void* bytes, size_t length,
                                         graft_error** error);

/* Says that the input has ended. */
GRAFT_API graft_status graft_reader_finish(graft_reader* reader, graft_error** error);

/* The next sentence, or NULL if more input is needed or there is no more. A guess at the encoding is a
 * warning. GRAFT_INVALID_DATA and GRAFT_LIMIT_EXCEEDED are the failures of one line, which the reader then
 * has passed. GRAFT_IO_ERROR means that the input is damaged or is not text, and every later call fails so
 * too. It also fails with GRAFT_CANCELLED. */
GRAFT_API graft_status graft_reader_next(graft_reader* reader, const graft_monitor* monitor,
                                         graft_sentence** sentence, graft_error** error);

GRAFT_API void graft_reader_free(graft_reader* reader);

/* ---- Parsing ---- */

/* Parses on the calling thread. Every sentence within the limits gets a tree that has all its tokens.
 * Option scope: "parse". Fails with GRAFT_INVALID_DATA for a tag that the model does not have or text that
 * is not what the option "input" says, GRAFT_INVALID_OPTION for a decoder or a top label that the model does
 * not have, GRAFT_LIMIT_EXCEEDED or GRAFT_CANCELLED. */
GRAFT_API graft_status graft_model_parse(const graft_model* model, const graft_sentence* sentence,
                                         const graft_options* options, const graft_monitor* monitor,
                                         graft_parse** parse, graft_error** error);

/* `graft_sentence_from_text` and `graft_model_parse` in one call. */
GRAFT_API graft_status graft_model_parse_text(const graft_model* model, const char* text, size_t length,
                                              const graft_options* options, graft_parse** parse,
                                              graft_error** error);

/* Parses `count` sentences on as many threads as the option "threads" says, and sets `parses[i]` for
 * `sentences[i]`. If `sentence_errors` is not NULL, a sentence that fails gets a NULL parse and its own error
 * there, the others get NULL there, and the call succeeds. Otherwise the first such failure is the call's.
 * If the call fails, as it does when cancelled, both arrays hold only NULL. */
GRAFT_API graft_status graft_model_parse_batch(const graft_model* model,
                                               const graft_sentence* const* sentences, size_t count,
                                               const graft_options* options, const graft_monitor* monitor,
                                               graft_parse** parses, graft_error** sentence_errors,
                                               graft_error** error);

/* What the parser had to give up to find a tree. */
typedef enum graft_fallback {
  GRAFT_FALLBACK_NONE = 0,
  GRAFT_FALLBACK_PRUNING = 1,  /* it pruned less */
  GRAFT_FALLBACK_TAGS = 2,     /* it allowed any tag for any word */
  GRAFT_FALLBACK_SKELETON = 3, /* it used the coarse grammar, without subsymbols */
  GRAFT_FALLBACK_FLAT = 4,     /* the grammar has no tree: the tags are the root's children */
  GRAFT_FALLBACK_TOO_LONG = 5, /* a flat tree for a sentence past a limit, as the option "too-long" allows */
  GRAFT_FALLBACK_CONSTRAINTS = 6, /* it added or dropped phrases to meet the constraints */
  GRAFT_FALLBACK_F_STRUCTURE = 7, /* the tree is the best c-structure, as none has a valid f-structure */
  GRAFT_FALLBACK_MAX_ENUM = 0x7FFFFFFF
} graft_fallback;

GRAFT_API graft_status graft_parse_fallback(const graft_parse* parse, graft_fallback* fallback,
                                            graft_error** error);

/* With GRAFT_FALLBACK_TOO_LONG, a message that names the limit that the sentence is past. Otherwise empty. */
GRAFT_API graft_status graft_parse_limit(const graft_parse* parse, const char** message, graft_error** error);

/* The number of trees, from 1 up to the option "kbest". They are distinct. */
GRAFT_API graft_status graft_parse_count(const graft_parse* parse, size_t* count, graft_error** error);

/* The tree at `rank`, where 0 is the best. */
GRAFT_API graft_status graft_parse_tree(const graft_parse* parse, size_t rank, const graft_tree** tree,
                                        graft_error** error);

/* What the decoder ranked that tree by; docs/methods.md says what that is for each. Minus infinity for a flat
 * tree. */
GRAFT_API graft_status graft_parse_score(const graft_parse* parse, size_t rank, double* score,
                                         graft_error** error);

/* The natural logarithm of the sentence's probability, summed over the trees that the parser looked at. Minus
 * infinity for a flat tree, and NaN if the decoder cannot tell. */
GRAFT_API graft_status graft_parse_log_probability(const graft_parse* parse, double* log_probability,
                                                   graft_error** error);

/* With the option "derivation", the number of elementary trees in that tree's likeliest derivation, under the
 * first member of a product. Zero without it, and for a flat tree. */
GRAFT_API graft_status graft_parse_fragment_count(const graft_parse* parse, size_t rank, size_t* count,
                                                  graft_error** error);

/* One elementary tree of that derivation, in brackets. They are in the order of a leftmost derivation of the
 * binarised tree. */
GRAFT_API graft_status graft_parse_fragment(const graft_parse* parse, size_t rank, size_t fragment,
                                            const char** text, size_t* length, graft_error** error);

#define GRAFT_NO_SUBSYMBOL ((size_t)-1)

/* The fragment that expands a node of that tree, and the node's subsymbol, or GRAFT_NO_SUBSYMBOL if it is not
 * that fragment's root. Either pointer may be NULL. Fails with GRAFT_INVALID_ARGUMENT if there are no
 * fragments. */
GRAFT_API graft_status graft_parse_node_derivation(const graft_parse* parse, size_t rank, size_t node,
                                                   size_t* fragment, size_t* subsymbol, graft_error** error);

/* Each tree as `graft_tree_write` gives it, with a line end between them. JSON also gives the fallback, the
 * score and the log probability. */
GRAFT_API graft_status graft_parse_write(const graft_parse* parse, const char* format, graft_buffer** text,
                                         graft_error** error);

/* As `graft_parse_write`, for the sentence that is at `number` in a file, counted from 1. In "conllu", that
 * is its "sent_id" unless it came with one. With 0 it gets none, as in `graft_parse_write`. */
GRAFT_API graft_status graft_parse_write_numbered(const graft_parse* parse, const char* format, size_t number,
                                                  graft_buffer** text, graft_error** error);

GRAFT_API void graft_parse_free(graft_parse* parse);

/* ---- Probabilities ----
 *
 * Each is a natural logarithm, and minus infinity for what the grammar cannot make. For a product it is the
 * mean over the members. All unseen words together count as one word. A grammar that was induced from strings
 * gives the probability of the terminals, such as the tags, and not of the words. */

/* The log probability of a sentence, summed over the trees that survive pruning. Option scope: "parse". With
 * U-DOP and the decoder "shortest-derivation" it is no probability, but minus the rank sum of the best-ranked
 * short derivation. Fails as `graft_model_parse` does. */
GRAFT_API graft_status graft_model_score_sentence(const graft_model* model, const graft_sentence* sentence,
                                                  const graft_options* options, const graft_monitor* monitor,
                                                  double* log_probability, graft_error** error);

/* The log probability of a tree with its words, summed over its derivations. Option scope: "parse". Fails
 * with GRAFT_LIMIT_EXCEEDED or GRAFT_CANCELLED. */
GRAFT_API graft_status graft_model_score_tree(const graft_model* model, const graft_tree* tree,
                                              const graft_options* options, const graft_monitor* monitor,
                                              double* log_probability, graft_error** error);

/* ---- Packed sentences: many sentences in one array of bytes ----
 *
 * This section and the next are for bindings, where a call into C for each token or node would cost as much
 * as the parse. A whole batch goes in as packed sentences, and comes back as columns.
 *
 * The bytes are records, one after another, with no padding. A record is its kind, the size of its content in
 * bytes, and that content. Each number is a signed integer of 32 bits, little-endian, and text has no NUL
 * after it. So the tokens "Owls" and "hunt" are: 1, 0; 2, 4, "Owls"; 2, 4, "hunt".
 *
 * A call fails with GRAFT_INVALID_ARGUMENT, naming the record's offset, if a record is cut short, is of an
 * unknown kind or is out of place, or if a tag or a label holds a NUL. */

typedef enum graft_record {
  GRAFT_RECORD_TEXT = 0,    /* starts a sentence, as `graft_sentence_from_text` does. Content: its text */
  GRAFT_RECORD_TOKENS = 1,  /* starts a sentence, as `graft_sentence_from_tagged` does. No content */
  GRAFT_RECORD_TOKEN = 2,   /* adds a token to a sentence of tokens. Content: the token */
  GRAFT_RECORD_TAG = 3,     /* tags the sentence's latest token. Content: the tag */
  GRAFT_RECORD_REQUIRE = 4, /* as `graft_sentence_require`. Content: `begin`, `end`, and any label */
  GRAFT_RECORD_FORBID = 5,  /* as `graft_sentence_forbid`, with the same content */
  GRAFT_RECORD_MAX_ENUM = 0x7FFFFFFF
} graft_record;

/* Makes a sentence from packed bytes, which must hold just one. It also fails as the functions that its
 * records stand for do. */
GRAFT_API graft_status graft_sentence_from_packed(const void* bytes, size_t length, graft_sentence** sentence,
                                                  graft_error** error);

/* ---- Bulk export: many results as columns ----
 *
 * A call takes `names`, which lists the columns wanted with spaces between them and ends in a NUL, such as
 * "tree.node_count node.label node.parent". It computes only those, and gives them in that order. It fails
 * with GRAFT_INVALID_ARGUMENT for an unknown name, and with GRAFT_LIMIT_EXCEEDED if a number or the size of a
 * column's text does not fit in an `int32_t`.
 *
 * The part of a name before the dot is its table. The columns of a table have the same rows, and a table that
 * a call does not fill has none. Rows are in order: the first sentence's trees, best first, come before the
 * second's, and the first tree's tokens, nodes and fragments before the second's. The columns that end in
 * "_count" say how many rows belong to each. A token, a node or a fragment is referred to by its index in its
 * own tree, and -1 stands for none. Offsets count the call's `unit`.
 *
 *   name                  type     value
 *
 *   sentence.status       integer  a `graft_status`
 *   sentence.message      text     why the sentence failed, or empty
 *   sentence.tree_count   integer  0 if it failed
 *
 *   tree.text             text     what the offsets count in: the sentence's text. For tokens, a corpus, or
 *                                  the inputs "json" and "conllu", it is the tokens with spaces between
 *   tree.ptb              text     as `graft_tree_write` gives that format
 *   tree.exact            text     the same; the option "trees" set to "exact" reads it back into a corpus
 *   tree.fstructure       text     the same, but empty if there is none
 *   tree.score            real     as `graft_parse_score`; NaN in a corpus
 *   tree.log_probability  real     as `graft_parse_log_probability`; NaN in a corpus
 *   tree.fallback         integer  a `graft_fallback`; GRAFT_FALLBACK_NONE in a corpus
 *   tree.situation        integer  as `graft_tree_situation`
 *   tree.token_count      integer
 *   tree.node_count       integer
 *   tree.fragment_count   integer  as `graft_parse_fragment_count`; 0 in a corpus
 *
 *   token.text            text
 *   token.tag             text     the label of its leaf
 *   token.begin           integer  its offsets in "tree.text"
 *   token.end             integer
 *   token.head            integer  as `graft_tree_dependencies`
 *   token.relation        text
 *
 *   node.label            text
 *   node.parent           integer
 *   node.first_token      integer  as `graft_tree_node_span`
 *   node.end_token        integer
 *   node.begin            integer  its offsets in "tree.text"
 *   node.end              integer
 *   node.confidence       real     as `graft_tree_node_confidence`
 *   node.head_child       integer  as `graft_tree_heads`
 *   node.head_token       integer
 *   node.fragment         integer  as `graft_parse_node_derivation`; -1 if the tree has no fragments
 *   node.subsymbol        integer
 *
 *   fragment.text         text     as `graft_parse_fragment`
 *
 *   passage.text          text     one sentence of a document, with any line breaks inside it
 *   passage.begin         integer  its offsets in the document
 *   passage.end           integer
 */

/* What offsets count, so that they index the host's own strings. Text itself is always UTF-8. */
typedef enum graft_unit {
  GRAFT_UNIT_BYTES = 0,       /* of UTF-8, as in C, Go and Rust */
  GRAFT_UNIT_UTF16 = 1,       /* code units, as in Java, C# and JavaScript */
  GRAFT_UNIT_CODE_POINTS = 2, /* as in Python and R */
  GRAFT_UNIT_MAX_ENUM = 0x7FFFFFFF
} graft_unit;

/* Parses packed sentences as `graft_model_parse_batch` does, and fills every table but "passage". A sentence
 * that cannot be made or parsed has its own status and message, and the call succeeds. Option scope: "parse".
 * Fails with GRAFT_CANCELLED. */
GRAFT_API graft_status graft_model_parse_packed(const graft_model* model, const void* bytes, size_t length,
                                                const char* names, graft_unit unit,
                                                const graft_options* options, const graft_monitor* monitor,
                                                graft_columns** columns, graft_error** error);

/* Fills the tables "tree", "token" and "node" with the `count` trees from index `first`. */
GRAFT_API graft_status graft_corpus_export(const graft_corpus* corpus, size_t first, size_t count,
                                           const char* names, graft_unit unit, graft_columns** columns,
                                           graft_error** error);

/* Fills the table "passage" with the sentences that a reader finds in a document of running text. A NUL
 * counts as a space. Option scope: "parse", except "input" and "encoding". Fails as `graft_reader_next` does,
 * at the first line that fails. */
GRAFT_API graft_status graft_model_split(const graft_model* model, const char* text, size_t length,
                                         const char* names, graft_unit unit, const graft_options* options,
                                         const graft_monitor* monitor, graft_columns** columns,
                                         graft_error** error);

/* A column's type never changes. Each is laid out as in Apache Arrow. */
typedef enum graft_column_type {
  GRAFT_COLUMN_INTEGER = 0, /* the values are `int32_t`, one a row */
  GRAFT_COLUMN_REAL = 1,    /* the values are `double`, one a row */
  GRAFT_COLUMN_TEXT = 2,    /* the values are `char`: the rows' text, with nothing between them */
  GRAFT_COLUMN_MAX_ENUM = 0x7FFFFFFF
} graft_column_type;

/* The number of names that the call was given. */
GRAFT_API graft_status graft_columns_count(const graft_columns* columns, size_t* count, graft_error** error);

/* The column for the name at `index`. A column of text also has `*rows + 1` starts, and its row i is the
 * bytes from `starts[i]` up to `starts[i + 1]`. Any other has NULL there. `type`, `rows`, `values` and
 * `starts` may each be NULL. */
GRAFT_API graft_status graft_columns_get(const graft_columns* columns, size_t index, graft_column_type* type,
                                         size_t* rows, const void** values, const int32_t** starts,
                                         graft_error** error);

GRAFT_API void graft_columns_free(graft_columns* columns);

#ifdef __cplusplus
}
#endif

#endif

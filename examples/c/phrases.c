/* Prints a sentence's tree, and then its noun phrases as slices of the original text.
 *
 *   cc phrases.c $(pkg-config --cflags --libs graft) -o phrases
 *   ./phrases english.graft "The old owl hunts mice."
 */

#include <graft/graft.h>
#include <stdio.h>
#include <string.h>

static int print_tree(const graft_tree* tree, graft_error** error) {
  graft_buffer* buffer = NULL;
  const char* text = NULL;
  const int written = graft_tree_write(tree, "ptb", &buffer, error) == GRAFT_OK &&
                      graft_buffer_data(buffer, &text, NULL, error) == GRAFT_OK;
  if (written) puts(text);
  graft_buffer_free(buffer);
  return written;
}

static int print_noun_phrases(const graft_tree* tree, const char* sentence, graft_error** error) {
  size_t nodes = 0;
  if (graft_tree_node_count(tree, &nodes, error) != GRAFT_OK) return 0;
  for (size_t node = 0; node < nodes; ++node) {
    const char* label = NULL;
    size_t begin = 0;
    size_t end = 0;
    if (graft_tree_node_label(tree, node, &label, NULL, error) != GRAFT_OK) return 0;
    if (graft_tree_node_offsets(tree, node, &begin, &end, error) != GRAFT_OK) return 0;
    if (strcmp(label, "NP") == 0) printf("%zu-%zu\t%.*s\n", begin, end, (int)(end - begin), sentence + begin);
  }
  return 1;
}

int main(int argc, char** argv) {
  if (argc != 3) {
    fputs("usage: phrases MODEL SENTENCE\n", stderr);
    return 2;
  }
  const char* sentence = argv[2];
  graft_error* error = NULL;
  graft_model* model = NULL;
  graft_parse* parse = NULL;
  const graft_tree* tree = NULL;

  const int done =
      graft_model_load(argv[1], &model, &error) == GRAFT_OK &&
      graft_model_parse_text(model, sentence, strlen(sentence), NULL, &parse, &error) == GRAFT_OK &&
      graft_parse_tree(parse, 0, &tree, &error) == GRAFT_OK && print_tree(tree, &error) &&
      print_noun_phrases(tree, sentence, &error);
  if (!done) fprintf(stderr, "phrases: %s\n", graft_error_message(error));

  graft_error_free(error);
  graft_parse_free(parse);
  graft_model_free(model);
  return done ? 0 : 1;
}

/* The measure of the bindings: see bench/throughput.py for what each driver does. */

#define _POSIX_C_SOURCE 200809L
#include <graft/graft.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static graft_error* error;

static void check(graft_status status) {
  if (status == GRAFT_OK) return;
  fprintf(stderr, "%s\n", graft_error_message(error));
  exit(1);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void parse_lines(const graft_model* model, const graft_options* options, FILE* input, FILE* output) {
  char* line = NULL;
  size_t capacity = 0;
  rewind(input);
  while (getline(&line, &capacity, input) >= 0) {
    graft_parse* parse = NULL;
    graft_buffer* buffer = NULL;
    const char* tree = NULL;
    check(graft_model_parse_text(model, line, strcspn(line, "\n"), options, &parse, &error));
    check(graft_parse_write(parse, "ptb", &buffer, &error));
    check(graft_buffer_data(buffer, &tree, NULL, &error));
    if (output) fprintf(output, "%s\n", tree);
    graft_buffer_free(buffer);
    graft_parse_free(parse);
  }
  free(line);
}

int main(int argc, char** argv) {
  FILE* input = argc == 4 ? fopen(argv[2], "r") : NULL;
  if (!input) return 2;
  graft_model* model = NULL;
  graft_options* options = NULL;
  check(graft_model_load(argv[1], &model, &error));
  check(graft_options_new(&options, &error));
  check(graft_options_set(options, "input", "tokens", &error));

  parse_lines(model, options, input, stdout);
  for (int pass = atoi(argv[3]); pass > 0; --pass) {
    const double start = now();
    parse_lines(model, options, input, NULL);
    printf("%f\n", now() - start);
  }
  graft_options_free(options);
  graft_model_free(model);
  return fclose(input);
}

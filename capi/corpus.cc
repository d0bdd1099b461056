#include "boundary.h"
#include "formats/read_corpus.h"
#include "handles.h"
#include "pipeline/train.h"

using namespace graft::capi;
using namespace graft::core;

std::vector<std::string> graft::capi::paths_of(const char* const* paths, size_t count) {
  if (count > INT_MAX) fail(Fault::argument, "a call takes at most {} paths", INT_MAX);
  std::vector<std::string> all;
  for (size_t i = 0; i < count; ++i) {
    if (required(paths, "paths").get()[i] == nullptr)
      fail(Fault::argument, "the path at index {} is NULL", i);
    all.emplace_back(paths[i]);
  }
  return all;
}

graft_status graft_corpus_new(graft_corpus** corpus, graft_error** error) {
  return create(corpus, "corpus", error, [] { return Corpus(); });
}

graft_status graft_corpus_read(graft_corpus* corpus, const char* path, const graft_options* options,
                               const graft_monitor* monitor, graft_error** error) {
  return guard(error, [&] {
    Corpus& target = required(corpus, "corpus")->corpus;
    target.append(
        read_path(required(path, "path").get(), read_settings_for(options_of(options)), monitor_of(monitor)));
  });
}

graft_status graft_corpus_read_paths(graft_corpus* corpus, const char* const* paths, size_t count,
                                     const graft_options* options, const graft_monitor* monitor,
                                     graft_error** error) {
  return guard(error, [&] {
    Corpus& target = required(corpus, "corpus")->corpus;
    target.append(
        read_paths(paths_of(paths, count), read_settings_for(options_of(options)), monitor_of(monitor)));
  });
}

graft_status graft_corpus_read_bytes(graft_corpus* corpus, const void* bytes, size_t length, const char* name,
                                     const graft_options* options, const graft_monitor* monitor,
                                     graft_error** error) {
  return guard(error, [&] {
    Corpus& target = required(corpus, "corpus")->corpus;
    target.append(read_bytes(bytes_of(bytes, length, "bytes"), name == nullptr ? "(bytes)" : name,
                             read_settings_for(options_of(options)), monitor_of(monitor)));
  });
}

graft_status graft_corpus_add_tree(graft_corpus* corpus, const graft_tree* tree, graft_error** error) {
  return guard(error, [&] {
    Corpus& target = required(corpus, "corpus")->corpus;
    target.add(sentence_of(tree), "(added trees)", target.size() + 1);
  });
}

graft_status graft_corpus_size(const graft_corpus* corpus, size_t* size, graft_error** error) {
  return give(size, "size", error, [&] { return required(corpus, "corpus")->corpus.sentences().size(); });
}

graft_status graft_corpus_tree(const graft_corpus* corpus, size_t index, const graft_tree** tree,
                               graft_error** error) {
  return give(tree, "tree", error, [&] {
    const std::vector<Sentence>& sentences = required(corpus, "corpus")->corpus.sentences();
    return handle_of(sentences[checked_index(index, sentences.size(), "tree")]);
  });
}

graft_status graft_corpus_write(const graft_corpus* corpus, const char* format, graft_buffer** text,
                                graft_error** error) {
  return create(text, "text", error, [&] {
    const Format& chosen = tree_format(format);
    std::string file;
    size_t number = 0;
    for (const Sentence& sentence : required(corpus, "corpus")->corpus.sentences())
      file += write_in_file(sentence, chosen, ++number);
    return file;
  });
}

void graft_corpus_free(graft_corpus* corpus) { delete corpus; }

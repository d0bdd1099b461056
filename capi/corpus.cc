#include "boundary.h"
#include "handles.h"
#include "learn/train.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

// Such characters are looked for as bytes, and any other would cut a character in two.
std::string ascii_option(const Options& options, std::string_view key) {
  const std::string_view value = options.text(key);
  if (std::ranges::any_of(value, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; }))
    fail(Fault::option, "option '{}': '{}' is not ASCII", key, value);
  return std::string(value);
}

ReadSettings read_settings(const Options& options) {
  const std::string_view rules = options.text("head-rules");
  return {.trees = options.choice<TreeReading>("trees"),
          .skip_bad = options.flag("skip-bad"),
          .max_depth = options.integer("max-depth"),
          .max_bytes = static_cast<size_t>(options.integer("max-input-mb")) << 20U,
          .format = options.choice<TreebankFormat>("format"),
          .encoding = std::string(options.text("encoding")),
          .keeps_function_tags = options.text("function-tags") == "keep",
          .label_separators = ascii_option(options, "label-separators"),
          .lemma_separator = ascii_option(options, "lemma-separator"),
          .takes_xpos = options.text("conllu-tags") == "xpos",
          .derives_f_structures = options.flag("derive-f-structures") || learns_f_structures(options),
          .takes_strings = learns_from_strings(options),
          .head_rules = rules.empty() ? nullptr : std::make_shared<HeadRules>(HeadRules::from_path(rules))};
}

}  // namespace

graft_status graft_corpus_new(graft_corpus** corpus, graft_error** error) {
  return create(corpus, "corpus", error, [] { return Corpus(); });
}

graft_status graft_corpus_read(graft_corpus* corpus, const char* path, const graft_options* options,
                               const graft_monitor* monitor, graft_error** error) {
  return guard(error, [&] {
    required(corpus, "corpus")
        ->corpus.read_path(required(path, "path").get(), read_settings(options_of(options)),
                           monitor_of(monitor));
  });
}

graft_status graft_corpus_read_bytes(graft_corpus* corpus, const void* bytes, size_t length, const char* name,
                                     const graft_options* options, const graft_monitor* monitor,
                                     graft_error** error) {
  return guard(error, [&] {
    required(corpus, "corpus")
        ->corpus.read_bytes(bytes_of(bytes, length, "bytes"), name == nullptr ? "(bytes)" : name,
                            read_settings(options_of(options)), monitor_of(monitor));
  });
}

graft_status graft_corpus_add_tree(graft_corpus* corpus, const graft_tree* tree, graft_error** error) {
  return guard(error, [&] {
    Corpus& target = required(corpus, "corpus")->corpus;
    target.add(tree_of(tree), "(added trees)", target.size() + 1);
  });
}

graft_status graft_corpus_size(const graft_corpus* corpus, size_t* size, graft_error** error) {
  return give(size, "size", error, [&] { return required(corpus, "corpus")->corpus.trees().size(); });
}

graft_status graft_corpus_tree(const graft_corpus* corpus, size_t index, const graft_tree** tree,
                               graft_error** error) {
  return give(tree, "tree", error, [&] {
    const std::vector<Tree>& trees = required(corpus, "corpus")->corpus.trees();
    return handle_of(trees[checked_index(index, trees.size(), "tree")]);
  });
}

graft_status graft_corpus_write(const graft_corpus* corpus, const char* format, graft_buffer** text,
                                graft_error** error) {
  return create(text, "text", error, [&] {
    const TreeFormat chosen = tree_format(format);
    std::string file;
    for (const Tree& tree : required(corpus, "corpus")->corpus.trees())
      file += write_tree(tree, chosen) + '\n';
    return file;
  });
}

void graft_corpus_free(graft_corpus* corpus) { delete corpus; }

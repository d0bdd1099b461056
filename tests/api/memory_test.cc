#include <atomic>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <new>
#include <random>
#include <set>

#include "support.h"

// This program's `new` serves the library too. It fails when the countdown reaches zero.
namespace {

std::atomic<long> allocations_left = -1;

}  // namespace

[[gnu::visibility("default"), gnu::noinline]] void* operator new(size_t size) {
  const bool fails = allocations_left.load(std::memory_order_relaxed) >= 0 && allocations_left-- == 0;
  void* memory = fails ? nullptr : std::malloc(size + 1);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
[[gnu::visibility("default")]] void* operator new(size_t size, const std::nothrow_t&) noexcept {
  return std::malloc(size + 1);
}
[[gnu::visibility("default"), gnu::noinline]] void operator delete(void* memory) noexcept {
  std::free(memory);
}
[[gnu::visibility("default"), gnu::noinline]] void operator delete(void* memory, size_t) noexcept {
  std::free(memory);
}

namespace graft {
namespace {

// Fails one allocation of `action` in each run, ever later, until a run needs no more. Gives the failures
// seen.
template <class Action>
int starve(Action&& action) {
  int failures = 0;
  for (long allowed = 0;; allowed += 1 + allowed / 20) {
    allocations_left = allowed;
    const graft_status status = action();
    if (allocations_left.exchange(-1) >= 0) {
      CHECK(status == GRAFT_OK);
      return failures;
    }
    CHECK_MESSAGE((status == GRAFT_OUT_OF_MEMORY || status == GRAFT_OK), "status ", status, " after ",
                  allowed);
    failures += static_cast<int>(status != GRAFT_OK);
  }
}

TEST_CASE("memory may run out at each allocation while JSON is read") {
  constexpr std::string_view kLine =
      R"({"tokens":["a word that is too long to be stored inline",{"text":"b","pos":"N"}],"notes":[[{"a":[1]}],2]})";
  int failures = 0;
  for (bool has_failed = true; has_failed; ++failures) {
    const Corpus corpus;
    allocations_left = failures;
    const graft_status status = graft_corpus_read_bytes(corpus.handle(), kLine.data(), kLine.size(), nullptr,
                                                        nullptr, nullptr, nullptr);
    has_failed = allocations_left.exchange(-1) < 0;
    CHECK(status == (corpus.size() == 0 ? GRAFT_OUT_OF_MEMORY : GRAFT_OK));
  }
  CHECK(failures > 20);
}

TEST_CASE("memory may run out anywhere, and the library goes on") {
  constexpr std::string_view kTrees =
      "(S (NP (N owls)) (VP (V hunt) (NP (N mice))))\n(S (NP (N mice)) (VP (V hide)))";
  const Corpus corpus;
  CHECK(starve([&] {
          const size_t before = corpus.size();
          const graft_status status = graft_corpus_read_bytes(corpus.handle(), kTrees.data(), kTrees.size(),
                                                              nullptr, nullptr, nullptr, nullptr);
          return status == GRAFT_OK || corpus.size() == before ? status : GRAFT_INTERNAL_ERROR;
        }) > 10);

  const Options options{{"cycles", "1"},      {"split-iterations", "2"}, {"merge-iterations", "1"},
                        {"sweeps", "2"},      {"members", "2"},          {"threads", "2"},
                        {"kbest", "3"},       {"derivation", "true"},    {"guide", "always"},
                        {"guide-size", "16"}, {"guide-epochs", "1"}};
  graft_model* model = nullptr;
  CHECK(starve([&] {
          graft_model_free(model);
          return graft_model_train(corpus.handle(), nullptr, options.handle(), nullptr, &model, nullptr);
        }) > 10);

  const std::string file = Model(std::exchange(model, nullptr)).save_bytes();
  CHECK(starve([&] {
          graft_model_free(model);
          return graft_model_load_bytes(file.data(), file.size(), &model, nullptr);
        }) > 10);
  const Model loaded(model);
  CHECK(starve([&] {
          graft_buffer* bytes = nullptr;
          const graft_status status = graft_model_save_bytes(model, &bytes, nullptr);
          graft_buffer_free(bytes);
          return status;
        }) > 0);

  const Sentence sentence = Sentence::from_text("owls hunt mice");
  const std::string expected = Model::load_bytes(file).parse(sentence, options).write("json");
  CHECK(starve([&] {
          const std::array<const graft_sentence*, 2> batch{sentence.handle(), sentence.handle()};
          std::array<graft_parse*, 2> parses{};
          const graft_status status = graft_model_parse_batch(
              model, batch.data(), batch.size(), options.handle(), nullptr, parses.data(), nullptr, nullptr);
          for (graft_parse* parse : parses) graft_parse_free(parse);
          return status;
        }) > 10);
  CHECK(loaded.parse(sentence, options).write("json") == expected);
}

// A result that is freed at the end of the call that it is an argument of.
template <class T>
class Dropped {
 public:
  explicit Dropped(void (*free)(T*)) : result_(nullptr, free) {}
  ~Dropped() { result_.reset(raw_); }
  T** operator&() && { return &raw_; }

 private:
  T* raw_ = nullptr;
  std::unique_ptr<T, void (*)(T*)> result_;
};

// The names of the functions in graft.h that can fail.
std::set<std::string> fallible_functions() {
  std::set<std::string> names;
  std::ifstream header(GRAFT_HEADER);
  for (std::string word, type, name; header >> word;) {
    if (word == "GRAFT_API" && header >> type && type == "graft_status" && header >> name)
      names.insert(name.substr(0, name.find('(')));
  }
  names.erase("graft_error_status");
  return names;
}

#define NEW(type) &Dropped<graft_##type>(graft_##type##_free)
#define SWEEP(name, ...)                                                       \
  {                                                                            \
    INFO("graft_" #name);                                                      \
    unswept.erase("graft_" #name);                                             \
    failures += starve([&] { return graft_##name(__VA_ARGS__, NEW(error)); }); \
  }

TEST_CASE("every function of graft.h survives a lack of memory") {
  std::set<std::string> unswept = fallible_functions();
  REQUIRE(unswept.size() > 70);
  int failures = 0;
  size_t number = 0;
  double real = 0;
  const char* text = nullptr;

  const Options owned_options{{"cycles", "1"},
                              {"split-iterations", "2"},
                              {"merge-iterations", "1"},
                              {"sweeps", "2"},
                              {"kbest", "2"},
                              {"derivation", "true"},
                              {"by", "both"},
                              {"threads", "1"}};
  graft_options* options = owned_options.handle();
  SWEEP(options_new, NEW(options))
  SWEEP(options_set, options, "punctuation", "a list that is too long for a short string")
  SWEEP(options_get, options, "pruning", &text)
  SWEEP(options_threads, options, &number)
  SWEEP(option_describe, 0, GRAFT_OPTION_HELP, &text)

  const Monitor unused;
  SWEEP(monitor_new, NEW(monitor))
  SWEEP(monitor_on_progress, unused.handle(), nullptr, nullptr)
  SWEEP(monitor_on_warning, unused.handle(), nullptr, nullptr)
  unswept.erase("graft_monitor_cancel");  // it has no error to give
  starve([&] { return graft_monitor_cancel(unused.handle()); });

  constexpr std::string_view kTwo =
      "(S (NP (N owls)) (VP (V hunt) (NP (N mice))))\n(S (NP (N mice)) (VP (V hide)))";
  Corpus trees;
  trees.read_bytes(kTwo);
  const graft_corpus* corpus = trees.handle();
  const graft_tree* tree = trees[0].handle();
  const Corpus growing;
  const graft_output_callback discard = [](void*, const char*, size_t) { return 0; };
  SWEEP(corpus_new, NEW(corpus))
  for (const char* format : {"brackets", "conllu", "export", "json", "tiger", "xle"}) {
    for (const auto& file :
         std::filesystem::directory_iterator(std::string(GRAFT_FUZZ_INPUTS "/") + format)) {
      if (failure_of([&] { Corpus().read(file.path()); }).first != GRAFT_OK) continue;
      const char* name = file.path().c_str();
      SWEEP(corpus_read, growing.handle(), name, nullptr, nullptr)
      SWEEP(corpus_read_paths, growing.handle(), &name, 1, nullptr, nullptr)
      SWEEP(stream_write, &name, 1, "conllu", nullptr, nullptr, discard, nullptr)
      SWEEP(stream_draw, &name, 1, "html", nullptr, nullptr, discard, nullptr)
      SWEEP(stream_query, &name, 1, "__", "json", nullptr, nullptr, discard, nullptr)
    }
  }
  SWEEP(corpus_read_bytes, growing.handle(), kTwo.data(), kTwo.size(), "two", nullptr, nullptr)
  SWEEP(corpus_add_tree, growing.handle(), tree)
  SWEEP(corpus_size, corpus, &number)
  SWEEP(corpus_tree, corpus, 0, &tree)
  SWEEP(corpus_export, corpus, 0, 2, "tree.ptb token.text node.label", GRAFT_UNIT_UTF16, NEW(columns))
  for (const std::string& format : output_formats()) {
    SWEEP(corpus_write, corpus, format.c_str(), NEW(buffer))
    SWEEP(tree_write, tree, format.c_str(), NEW(buffer))
  }
  for (const char* format : {"text", "svg", "html"}) {
    SWEEP(corpus_draw, corpus, format, nullptr, nullptr, NEW(buffer))
    SWEEP(tree_draw, tree, format, nullptr, NEW(buffer))
  }

  std::array<size_t, 16> numbers{};
  std::array<const char*, 16> texts{};
  SWEEP(tree_token_count, tree, &number)
  SWEEP(tree_token_text, tree, 0, &text, &number)
  SWEEP(tree_token_offsets, tree, 0, &number, &number)
  SWEEP(tree_node_count, tree, &number)
  SWEEP(tree_node_label, tree, 0, &text, &number)
  SWEEP(tree_node_parent, tree, 1, &number)
  SWEEP(tree_node_child_count, tree, 0, &number)
  SWEEP(tree_node_child, tree, 0, 0, &number)
  SWEEP(tree_node_span, tree, 0, &number, &number)
  SWEEP(tree_node_offsets, tree, 0, &number, &number)
  SWEEP(tree_node_confidence, tree, 0, &real)
  SWEEP(tree_heads, tree, numbers.data(), numbers.data())
  SWEEP(tree_dependencies, tree, numbers.data(), texts.data())
  SWEEP(tree_situation, tree, &number)

  const Report report = evaluate(trees, trees);
  SWEEP(evaluate, corpus, corpus, options, nullptr, NEW(report))
  SWEEP(compare, corpus, corpus, corpus, options, nullptr, NEW(report))
  SWEEP(corpus_query, corpus, "NP=phrase < N", nullptr, nullptr, NEW(report))
  SWEEP(corpus_fragments, corpus, options, nullptr, NEW(report))
  SWEEP(report_number, report.handle(), "short.f1", &real)
  for (const char* format : {"text", "json"}) SWEEP(report_write, report.handle(), format, NEW(buffer))

  const Model trained = Model::train(trees, nullptr, owned_options);
  const graft_model* model = trained.handle();
  const std::array models{model, model};
  const std::string file = trained.save_bytes();
  const std::string path =
      std::filesystem::temp_directory_path() / ("graft-sweep-" + std::to_string(std::random_device()()));
  SWEEP(model_train, corpus, corpus, options, nullptr, NEW(model))
  SWEEP(model_save, model, path.c_str())
  SWEEP(model_load, path.c_str(), NEW(model))
  std::filesystem::remove(path);
  SWEEP(model_load, GRAFT_RELEASED "/guided.graft", NEW(model))
  SWEEP(model_load_bytes, file.data(), file.size(), NEW(model))
  SWEEP(model_save_bytes, model, NEW(buffer))
  SWEEP(model_combine, models.data(), models.size(), NEW(model))
  SWEEP(model_fragments, model, nullptr, nullptr, NEW(report))
  SWEEP(model_generate, model, nullptr, nullptr, nullptr, NEW(corpus))
  SWEEP(model_describe, model, nullptr, NEW(report))

  constexpr std::string_view kText = "Owls hunt mice. Mice hide.";
  const std::array tokens{"owls", "hunt", "mice"};
  const std::array tags{"N", "V", "N"};
  const std::string packed = PackedSentences().start_text("owls hunt mice").bytes();
  const Sentence owned_sentence = Sentence::from_text("owls hunt mice");
  graft_sentence* sentence = owned_sentence.handle();
  SWEEP(sentence_from_text, kText.data(), kText.size(), NEW(sentence))
  SWEEP(sentence_from_tokens, tokens.data(), nullptr, tokens.size(), NEW(sentence))
  SWEEP(sentence_from_tagged, tokens.data(), nullptr, tags.data(), tokens.size(), NEW(sentence))
  SWEEP(sentence_from_packed, packed.data(), packed.size(), NEW(sentence))
  SWEEP(sentence_require, sentence, 1, 3, "VP")
  SWEEP(sentence_forbid, sentence, 0, 2, "")
  SWEEP(sentence_text, sentence, &text, &number)
  SWEEP(sentence_place, sentence, &number, &number)

  // A reader is spent once it has run out of memory, so each run has a new one.
  const Options running{{"input", "text"}};
  for (const char* step : {"new", "feed", "finish", "next"})
    unswept.erase(std::string("graft_reader_") + step);
  failures += starve([&] {
    graft_reader* reader = nullptr;
    graft_status status = graft_reader_new(model, "text", running.handle(), &reader, NEW(error));
    if (status == GRAFT_OK) status = graft_reader_feed(reader, kText.data(), kText.size(), NEW(error));
    if (status == GRAFT_OK) status = graft_reader_finish(reader, NEW(error));
    if (status == GRAFT_OK) status = graft_reader_next(reader, nullptr, NEW(sentence), NEW(error));
    graft_reader_free(reader);
    return status;
  });

  SWEEP(model_parse, model, sentence, options, nullptr, NEW(parse))
  SWEEP(model_parse_text, model, kText.data(), kText.size(), options, NEW(parse))
  SWEEP(model_parse_batch, model, &sentence, 1, options, nullptr, NEW(parse), nullptr)
  SWEEP(model_parse_packed, model, packed.data(), packed.size(), "sentence.status tree.exact node.label",
        GRAFT_UNIT_UTF16, options, nullptr, NEW(columns))
  SWEEP(model_split, model, kText.data(), kText.size(), "passage.text", GRAFT_UNIT_UTF16, nullptr, nullptr,
        NEW(columns))
  SWEEP(model_score_sentence, model, sentence, nullptr, nullptr, &real)
  SWEEP(model_score_tree, model, tree, nullptr, nullptr, &real)

  const Parse owned_parse = trained.parse(owned_sentence, owned_options);
  const graft_parse* parse = owned_parse.handle();
  graft_fallback fallback{};
  SWEEP(parse_fallback, parse, &fallback)
  SWEEP(parse_limit, parse, &text)
  SWEEP(parse_count, parse, &number)
  SWEEP(parse_tree, parse, 0, &tree)
  SWEEP(parse_score, parse, 0, &real)
  SWEEP(parse_log_probability, parse, &real)
  SWEEP(parse_fragment_count, parse, 0, &number)
  SWEEP(parse_fragment, parse, 0, 0, &text, &number)
  SWEEP(parse_node_derivation, parse, 0, 0, &number, &number)
  SWEEP(parse_write, parse, "json", NEW(buffer))
  SWEEP(parse_write_numbered, parse, "conllu", 1, NEW(buffer))

  const Columns columns = trees.export_trees(0, 2, "token.text");
  graft_column_type type{};
  const void* values = nullptr;
  const int32_t* starts = nullptr;
  SWEEP(columns_count, columns.handle(), &number)
  SWEEP(columns_get, columns.handle(), 0, &type, &number, &values, &starts)

  graft_buffer* buffer = nullptr;
  REQUIRE(graft_parse_write(parse, "ptb", &buffer, nullptr) == GRAFT_OK);
  SWEEP(buffer_data, buffer, &text, &number)
  graft_buffer_free(buffer);

  CHECK(failures > 1000);
  for (const std::string& name : unswept) FAIL_CHECK(name, " is not swept");
}

#undef SWEEP
#undef NEW

}  // namespace
}  // namespace graft

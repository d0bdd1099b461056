#include <atomic>
#include <cstdlib>
#include <new>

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

}  // namespace
}  // namespace graft

#include "model/model_file.h"

#include <cstring>

#include "model/envelope.h"
#include "support.h"

namespace graft::core {
namespace {

const std::string& model_bytes() {
  static const std::string bytes = [] {
    Random random(1);
    const Corpus corpus = random_corpus(30, random);
    const auto refined = train_with(corpus, "method=sr-tsg cycles=3 sweeps=4 start=even");
    const auto reduced = train_with(corpus, "method=dop");
    return write_model(*Model::combine(std::array{refined.get(), reduced.get()}));
  }();
  return bytes;
}

std::string load_error(const std::string& bytes) {
  return error_of([&] { read_model(bytes, "m"); });
}

TEST_CASE("loading and saving changes no byte") {
  CHECK((write_model(*read_model(model_bytes(), "m")) == model_bytes()));
}

TEST_CASE("each kind of damage has its own message") {
  const std::string& whole = model_bytes();
  std::string flipped = whole;
  flipped[whole.size() / 2] ^= 1;
  std::string newer = whole;
  const std::array<uint32_t, 2> version{kFormatVersion + 1, ~(kFormatVersion + 1)};
  std::memcpy(&newer[8], version.data(), sizeof version);

  CHECK(load_error(whole.substr(0, whole.size() / 2)).starts_with("m: the model is cut short"));
  CHECK(load_error(flipped).starts_with("m: the model is damaged"));
  CHECK(load_error("") == "m: the model file is empty");
  CHECK(load_error(newer).ends_with("use a newer Graft"));
  CHECK(load_error("(S (V go))").find("looks like a treebank") != std::string::npos);
  for (size_t at = 0; at < 40; ++at) {
    std::string damaged = whole;
    damaged[at] ^= 2;
    CHECK(load_error(damaged) != "no error");
  }
}

TEST_CASE("a model that is wrong behind its checksum is refused, or else parses") {
  const std::string message(unseal(model_bytes()));
  const std::vector<Token> tokens{{"p"}, {"q"}, {"new"}, {"s"}};
  Random random(2);
  int refused = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    std::string changed = message;
    changed[random.below(trial % 2 == 0 ? size_of(changed) : 3000)] = static_cast<char>(random.below(256));
    std::shared_ptr<const Model> model;
    if (error_of([&] { model = read_model(seal(changed), "m"); }) != "no error") {
      ++refused;
      continue;
    }
    const auto decoder = static_cast<Decoder>(trial / 2 % (static_cast<int>(Decoder::monte_carlo) + 1));
    REQUIRE(model->engine()
                .parse({tokens},
                       {.decoding =
                            {.decoder = decoder, .kbest = 2, .candidates = 3, .samples = 5, .derivations = 5},
                        .explains = true},
                       {})
                .tree()
                .tokens == tokens);
  }
  CHECK(refused > 500);
}

}  // namespace
}  // namespace graft::core

#include <cstring>

#include "base/strings.h"
#include "formats/format_table.h"
#include "pipeline/batches.h"
#include "pipeline/combine.h"
#include "pipeline/describe_model.h"
#include "pipeline/envelope.h"
#include "pipeline/model_file.h"
#include "platform/files.h"
#include "platform/folders.h"
#include "support.h"

namespace graft::core {
namespace {

const std::string& model_bytes() {
  static const std::string bytes = [] {
    Random random(1);
    const Corpus corpus = random_corpus(30, random);
    const auto refined = train_with(corpus, "method=sr-tsg cycles=3 sweeps=4 start=even");
    const auto reduced = train_with(corpus, "method=dop");
    return write_model(*combine_models(std::array{refined.get(), reduced.get()}));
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

// Changes single bytes of a file, and gives how many of the results were refused. The others must parse.
int count_refusals(const std::string& file, int trials) {
  const Unsealed whole = unseal(file);
  const std::string message(whole.message);
  const std::vector<Word> tokens{{"p"}, {"q"}, {"new"}, {"s"}};
  Random random(2);
  int refused = 0;
  for (int trial = 0; trial < trials; ++trial) {
    std::string changed = message;
    changed[random.below(trial % 2 == 0 ? size_of(changed) : 3000)] = static_cast<char>(random.below(256));
    std::shared_ptr<const Model> model;
    if (error_of([&] { model = read_model(seal(changed, whole.version), "m"); }) != "no error") {
      ++refused;
      continue;
    }
    const auto decoder = static_cast<Decoder>(trial / 2 % (static_cast<int>(Decoder::monte_carlo) + 1));
    REQUIRE(
        parse_with(
            *model, tokens,
            {.decoding = {.decoder = decoder, .kbest = 2, .candidates = 3, .samples = 5, .derivations = 5},
             .explains = true},
            {})
            .best()
            .words == tokens);
  }
  return refused;
}

TEST_CASE("a model that is wrong behind its checksum is refused, or else parses") {
  CHECK(count_refusals(model_bytes(), 3000) > 500);
  const std::string version1 = read_file(GRAFT_RELEASED "/guided.graft");
  CHECK(count_refusals(version1, 500) > 50);
  CHECK(count_refusals(write_model(*read_model(version1, "m")), 500) > 50);
}

TEST_CASE("a model of format 1 is saved in the present format, and parses the same from either") {
  int models = 0;
  for (const ListedFile& file : list_files(GRAFT_RELEASED, {})) {
    if (!file.name.ends_with(".graft") || unseal(read_file(file.path)).version != 1) continue;
    CAPTURE(file.name);
    ++models;
    const auto migrated = load_model(file.path);
    const std::string saved = write_model(*migrated);
    CHECK(unseal(saved).version == kFormatVersion);
    const auto reloaded = read_model(saved, "m");
    CHECK((write_model(*reloaded) == saved));

    const Request request{
        Passage{R"({"text": "The old owl hunts mice .", "situations": [{"features": ["event", "move"]}]})"},
        {},
        Input::json};
    const auto parsed_by = [&](const Model& model) {
      return write_parse(parse_one(model, request, {}, {}), output_format("json"));
    };
    CHECK(parsed_by(*reloaded) == parsed_by(*migrated));
    CHECK(describe_model(*reloaded, {3}).text == describe_model(*migrated, {3}).text);
  }
  CHECK(models == 21);
}

TEST_CASE("a component from a newer release is refused by its name") {
  const std::string message(unseal(model_bytes()).message);
  CHECK(load_error(seal(replace_all(message, "rule-segmenter", "next-segmenter"))) ==
        "m: the model has the component 'next-segmenter', which this Graft does not know; use a newer Graft");
}

}  // namespace
}  // namespace graft::core

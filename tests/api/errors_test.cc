#include <algorithm>

#include "support.h"

namespace graft {
namespace {

TEST_CASE("a bad option names the nearest good one") {
  Options options;
  CHECK(failure_of([&] { options.set("cylces", "3"); }) ==
        std::pair(GRAFT_INVALID_OPTION, std::string("unknown option 'cylces'; the nearest is 'cycles'")));
  CHECK(failure_of([&] { options.set("decoder", "vitterbi"); }).second.ends_with("the nearest is 'viterbi'"));
  for (const char* value : {"0,5", "2", "nan", "", "0.5x"})
    CHECK(failure_of([&] { options.set("merge-share", value); }).first == GRAFT_INVALID_OPTION);
  CHECK(options.get("merge-share") == "0.5");
}

TEST_CASE("every format that is listed can be written") {
  Corpus corpus;
  corpus.read_bytes("(V go)");
  const std::vector<std::string> formats = output_formats();
  CHECK(std::ranges::count(formats, "ptb") == 1);
  for (const std::string& format : formats) CHECK(!corpus[0].write(format).empty());
  CHECK(failure_of([&] { corpus.write("export"); }).first == GRAFT_INVALID_ARGUMENT);
}

TEST_CASE("a failed read leaves the corpus as it was") {
  Corpus corpus;
  corpus.read_bytes("(V a)");
  CHECK(failure_of([&] { corpus.read_bytes("(V b) (V"); }).first == GRAFT_INVALID_DATA);
  CHECK(corpus.size() == 1);
}

TEST_CASE("every option takes its own default") {
  Options options;
  for (size_t i = 0; i < graft_option_count(); ++i) {
    const char* key = nullptr;
    const char* value = nullptr;
    REQUIRE(graft_option_describe(i, GRAFT_OPTION_KEY, &key, nullptr) == GRAFT_OK);
    REQUIRE(graft_option_describe(i, GRAFT_OPTION_DEFAULT, &value, nullptr) == GRAFT_OK);
    CHECK(graft_options_set(options.handle(), key, value, nullptr) == GRAFT_OK);
  }
}

TEST_CASE("a failure clears the result and describes itself") {
  graft_model* model = sample_model().handle();
  graft_error* error = nullptr;
  CHECK(graft_model_load("no/such/modèle\xFF.graft", &model, &error) == GRAFT_IO_ERROR);
  CHECK(model == nullptr);
  CHECK(graft_error_status(error) == GRAFT_IO_ERROR);
  CHECK(std::string(graft_error_message(error)) ==
        "no/such/modèle\uFFFD.graft: cannot open: No such file or directory");
  graft_error_free(error);
}

}  // namespace
}  // namespace graft

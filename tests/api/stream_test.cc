#include "support.h"

namespace graft {
namespace {

TEST_CASE("a stream gives the text of the corpus of the same paths") {
  const std::vector<std::string> paths{GRAFT_SAMPLE_TREES, GRAFT_FUZZ_INPUTS "/conllu/owls.conllu"};
  Corpus corpus;
  corpus.read_paths(paths);
  std::string text;
  const Output gather = [&](std::string_view piece) { text += piece; };
  for (const std::string& format : output_formats()) {
    stream_write(paths, format, gather);
    CHECK_MESSAGE((std::exchange(text, {}) == corpus.write(format)), format);
  }
  for (const char* format : {"text", "svg", "html", "latex"}) {
    stream_draw(paths, format, gather);
    CHECK_MESSAGE((std::exchange(text, {}) == corpus.draw(format)), format);
  }
  stream_query(paths, "NP < JJ", "text", gather);
  CHECK(text == corpus.query("NP < JJ").write());
}

TEST_CASE("a stream's output can end it, even where bad trees are skipped") {
  int calls = 0;
  const Output refuse = [&](std::string_view) {
    ++calls;
    throw std::length_error("full");
  };
  CHECK_THROWS_AS(stream_write({GRAFT_SAMPLE_TREES}, "json", refuse, {{"skip-bad", "true"}}),
                  std::length_error);
  CHECK(calls == 1);
}

TEST_CASE("a parse that goes through an exact record is written as the parse is") {
  const auto through_exact = [](const Parse& parse) {
    Corpus corpus;
    corpus.read_bytes(parse.tree().write("exact"), {{"trees", "exact"}});
    CHECK(corpus.write("conllu") == parse.write_numbered("conllu", 1) + "\n");
    return corpus.write("conllu");
  };
  // A flat tree has no confidences, so only its spacing keeps it from being written as brackets.
  for (const Options& options : {Options(), Options{{"max-length", "2"}, {"too-long", "flat"}}}) {
    CHECK(through_exact(sample_model().parse("I don't know.", options))
              .starts_with("# sent_id = 1\n# text = I don't know.\n"));
  }
  const std::string rows = "# sent_id = a\n# text = Owls\n1\tOwls\towl\tNOUN\t_\tNumber=Plur\t_\t_\t_\tA=b\n";
  CHECK(through_exact(sample_model().parse(rows, {{"input", "conllu"}})).find("\towl\t") !=
        std::string::npos);
}

TEST_CASE("an unknown key of JSON is a warning also without a reader") {
  std::vector<std::string> warnings;
  Monitor monitor;
  monitor.on_warning([&](std::string_view message) { warnings.emplace_back(message); });
  std::vector<Sentence> sentences;
  sentences.push_back(Sentence::from_text(R"({"text":"Owls hunt.","forbidden":[[0,2]]})"));
  sample_model().parse(sentences[0], {{"input", "json"}}, monitor);
  sample_model().parse_batch(sentences, {{"input", "json"}}, monitor);
  REQUIRE(warnings.size() == 2);
  CHECK(warnings[0] == warnings[1]);
  CHECK(warnings[0].ends_with("the nearest is 'forbid'"));
}

}  // namespace
}  // namespace graft

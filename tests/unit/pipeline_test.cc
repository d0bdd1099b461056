#include "constituency/grammar_options.h"
#include "constituency/methods/tsg/tsg_options.h"
#include "formats/format_table.h"
#include "pipeline/batches.h"
#include "pipeline/presets.h"
#include "segment/sentence_stream.h"
#include "segment/tokeniser.h"
#include "support.h"

namespace graft::core {
namespace {

const Model& neural_model() {
  static const auto model =
      train_with(sample_corpus(), "method=pcfg guide=always guide-size=16 guide-epochs=1");
  return *model;
}

std::string as_json(const Parse& parse) { return write_parse(parse, output_format("json")); }

TEST_CASE("a sentence's result depends neither on its batch nor on the threads, and a failure is its own") {
  std::vector<Request> requests;
  for (const Sentence& sentence : gsl::span(sample_corpus().sentences()).first(70))
    requests.push_back({ParseInput{{sentence.words}}});
  requests[5] = {ParseInput{{split_tokens("Owls hunt at night .")}, {"ZZZ", "", "", "", ""}}};
  requests[9] = {Passage{""}};
  std::vector<const Request*> all;
  all.reserve(requests.size());
  for (const Request& request : requests) all.push_back(&request);

  for (const int threads : {1, 3}) {
    const std::vector<Outcome> outcomes = parse_all(neural_model(), all, {.threads = threads}, {});
    for (size_t i = 0; i < requests.size(); ++i) {
      REQUIRE(static_cast<bool>(outcomes[i].failure) == (i == 5));
      if (i != 5)
        CHECK(as_json(outcomes[i].parse) == as_json(parse_one(neural_model(), requests[i], {}, {})));
    }
  }
}

TEST_CASE("no network runs on a sentence that is past a limit, and its time counts") {
  const auto run = [](ParseSettings settings) {
    settings.flat_if_too_long = true;
    Task task{ParseInput{{std::vector<Word>(600, Word{"owls"})}}};
    neural_model().annotate({&task, 1}, settings, {});
    REQUIRE(!task.failure);
    CHECK(task.parse.fallback == Fallback::too_long);
    CHECK(task.span_scores.empty());
    return task.parse.limit;
  };
  CHECK(run({.max_length = 599}).ends_with("max-length allows 599"));
  CHECK(run({.max_chart_bytes = 1 << 20}).ends_with("max-chart-mb allows"));
  CHECK(run({.max_seconds = 1e-9}).ends_with("max-seconds allows"));
}

TEST_CASE("components that do not fit together make no model") {
  const Components& whole = neural_model().components();
  REQUIRE(whole.size() == 4);
  const auto fault_of = [&](std::initializer_list<int> places) {
    Components chosen;
    for (const int place : places) chosen.push_back(whole[place]);
    return error_of([&] { Model({}, chosen); });
  };
  CHECK(fault_of({0, 1, 2, 3}) == "no error");
  CHECK(fault_of({0, 2, 1, 3}).ends_with("bad encoder for a span head"));
  CHECK(fault_of({0, 1, 3}).ends_with("bad span heads for the grammar"));
  CHECK(fault_of({0, 1, 2, 2, 3}).ends_with("bad span heads for the grammar"));
  CHECK(fault_of({0, 1, 2, 3, 3}).ends_with("bad number of parsers"));
  CHECK(fault_of({1, 2, 3}).ends_with("bad list of components"));
  CHECK(fault_of({}).ends_with("bad list of components"));
}

TEST_CASE("every default is a value that its option takes, and every preset sets real options") {
  for (const std::string_view preset : preset_names()) {
    Options options;
    set_option(options, "preset", preset);
    for (const OptionSpec& spec : option_table()) {
      CAPTURE(spec.key);
      CHECK(error_of([&] { spec.check(option_value(options, spec.key)); }) == "no error");
      CHECK(!spec.scope.empty());
    }
    CHECK(with_preset(options).read<GrammarOptions>().members == (preset == "accurate" ? 2 : 1));
  }
}

TEST_CASE("a choice is matched by its name") {
  Options options;
  CHECK(options.read<TsgOptions>().start == Start::automatic);
  set_option(options, "start", "spinal");
  set_option(options, "max-chart-mb", "3");
  CHECK(options.read<TsgOptions>().start == Start::spinal);
  CHECK(options.read<ParseSettings>().max_chart_bytes == 3U << 20U);
}

TEST_CASE("running text is tokenised about once") {
  std::string text;
  for (int i = 0; i < 50; ++i)
    text += "The old owl that lives in\nthe barn by the mill hunts\nmice at night. It sleeps by\nday. ";
  size_t bytes = 0;
  SentenceStream stream("text", {.input = Input::text}, [&](std::string_view piece) {
    bytes += piece.size();
    return tokenise_without_model(piece);
  });
  stream.feed(text);
  stream.finish();
  int sentences = 0;
  for (; const std::optional<Passage> passage = stream.next({}); ++sentences)
    CHECK(passage->words == tokenise_without_model(passage->text));
  CHECK(sentences == 100);
  CHECK(bytes < text.size() * 5 / 4);  // the last word of each line is cut again
}

TEST_CASE("a word of CoNLL-U has its fields, and the rest of the block is typed too") {
  const Sentence sentence = read_tree(
      "# sent_id = 1\n"
      "1-2\tau\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No\n"
      "1\tà\tà\tADP\tP\t_\t2\tcase\t_\t_\n"
      "2\tle\tle\tDET\t_\tNumber=Sing\t0\troot\t0:root\t_\n"
      "2.1\tx\t_\t_\t_\t_\t_\t_\t2:dep\t_\n");
  REQUIRE(sentence.words.size() == 2);
  CHECK(sentence.words[0].xpos.view() == "P");
  CHECK(sentence.words[1].xpos.empty());
  CHECK(sentence.words[1].upos.view() == "DET");
  CHECK(sentence.words[1].features.view() == "Number=Sing");
  CHECK(sentence.words[1].lemma.view() == "le");
  CHECK(sentence.dependencies.heads() == std::vector{1, kNone});
  const Supplement supplement = sentence.supplement.value_or(Supplement());
  CHECK(supplement.multiword_tokens.at(0).id == std::pair(1, 2));
  CHECK(supplement.multiword_tokens.at(0).notes.miscellany.view() == "SpaceAfter=No");
  CHECK(supplement.empty_nodes.at(0).position == 2);
  CHECK(supplement.notes.at(1).enhanced_dependencies.view() == "0:root");
}

}  // namespace

}  // namespace graft::core

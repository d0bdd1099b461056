#include <cmath>

#include "support.h"

namespace graft {
namespace {

constexpr const char* kOwlTree = "(ROOT (S (NP (DT The) (NN owl)) (VP (VBZ hunts) (NP (NNS mice))) (. .)))";

Corpus corpus_of(const std::string& brackets) {
  Corpus corpus;
  corpus.read_bytes(brackets);
  return corpus;
}

TEST_CASE("a tree gives its heads and its dependencies") {
  const Corpus corpus = corpus_of(kOwlTree);
  const std::vector<Head> heads = corpus[0].heads();
  CHECK(heads[1].token == 2);
  CHECK(heads[1].child.value_or(corpus[0].root()).label() == "VP");
  CHECK(!heads.back().child);
  const std::vector<Dependency> arcs = corpus[0].dependencies();
  CHECK(arcs[0].head == 1);
  CHECK(!arcs[2].head);
  CHECK(arcs[2].relation == "root");
  CHECK(!corpus[0].situation());
}

TEST_CASE("a parse obeys its constraints, and has confidences") {
  Sentence sentence = Sentence::from_tokens({"The", "owl", "hunts", "mice", "."});
  const Parse free = sample_model().parse(sentence);
  CHECK(free.write().find("(NP (DT The) (NN owl))") != std::string::npos);
  CHECK(free.tree().node(1).confidence() > 0.5);
  CHECK(free.log_probability() < 0);
  sentence.forbid({0, 2});
  CHECK(sample_model().parse(sentence).write().find("(NP (DT The) (NN owl))") == std::string::npos);
  sentence.require({0, 2}, "NP");
  CHECK(failure_of([&] { sample_model().parse(sentence); }).first == GRAFT_INVALID_DATA);
}

TEST_CASE("an exact record holds a tree's own heads, and none that the default rules would find again") {
  const auto rewritten = [](const std::string& line, const char* format) {
    Corpus corpus;
    corpus.read_bytes(line, {{"trees", "exact"}});
    return corpus[0].write(format);
  };
  const Parse parse = sample_model().parse(Sentence::from_tokens({"The", "owl", "hunts", "mice", "."}));
  const std::string record = parse.tree().write("exact"), json = parse.tree().write("json");
  CHECK(record.find(R"("head")") == std::string::npos);
  CHECK(rewritten(record, "json") == json);
  CHECK(rewritten(json, "exact") == json);
}

TEST_CASE("a corpus is searched, drawn and compared") {
  const Corpus gold = corpus_of(kOwlTree);
  const Report matches = gold.query("NP > VP");
  CHECK(matches.write() == "(NP (NNS mice))\n");
  CHECK(matches.number("matches.0.first_token") == 3);
  CHECK(gold[0].draw("svg").find(">hunts<") != std::string::npos);
  CHECK(gold.draw() == gold[0].draw());
  const Corpus flat = corpus_of("(ROOT (S (DT The) (NN owl) (VBZ hunts) (NNS mice) (. .)))");
  CHECK(std::abs(compare(gold, gold, flat).number("difference")) == doctest::Approx(60));
}

TEST_CASE("scoring a tree and listing fragments can be cancelled") {
  const Corpus corpus = corpus_of(kOwlTree);
  CHECK(sample_model().score(corpus[0]) < 0);
  Monitor monitor;
  monitor.cancel();
  CHECK(failure_of([&] { sample_model().score(corpus[0], {}, monitor); }).first == GRAFT_CANCELLED);
  CHECK(failure_of([&] { sample_model().fragments({}, monitor); }).first == GRAFT_CANCELLED);
}

TEST_CASE("the option table gives the defaults that hold with no preset") {
  const Options plain{{"preset", "none"}};
  for (const OptionInfo& option : all_options()) {
    if (option.key != "preset") CHECK(plain.get(option.key) == option.default_value);
  }
}

}  // namespace
}  // namespace graft

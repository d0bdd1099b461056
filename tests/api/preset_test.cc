#include <unistd.h>

#include <filesystem>

#include "support.h"

namespace graft {
namespace {

Options guided(const char* threads) {
  return {{"method", "pcfg"},
          {"guide", "always"},
          {"guide-size", "16"},
          {"guide-epochs", "1"},
          {"threads", threads}};
}

const Model& guided_model() {
  static const Model model = Model::train(sample_corpus(), nullptr, guided("1"));
  return model;
}

TEST_CASE("a preset gives defaults, which other options and a method outrank") {
  CHECK(Options().get("preset") == "balanced");
  CHECK(Options().get("guide") == "auto");
  CHECK(Options{{"preset", "fast"}}.get("method") == "latent");
  CHECK(Options{{"members", "5"}, {"preset", "accurate"}}.get("members") == "5");
  CHECK(Options{{"method", "tsg"}}.get("guide") == "never");
  CHECK(Options{{"method", "tsg"}, {"preset", "fast"}}.get("guide") == "auto");
  CHECK(sample_model().describe().number("guides") == 0);  // its treebank is too small
}

TEST_CASE("a guide lifts a weak grammar over an accuracy floor on unseen trees") {
  // The grammar gives 80.9, alone or with an untrained network. With a trained one, seeds give 86.7 to 88.2.
  // Another processor's rounding acts like another seed, so the floor lies well below those.
  constexpr double kFloor = 84.5;
  const Corpus& training = sample_split().training;
  CHECK(held_out_f1(Model::train(training, nullptr, {{"method", "pcfg"}})) < kFloor);
  Options options = guided("1");
  options.set("guide-size", "32");
  options.set("guide-epochs", "10");
  const std::string file = Model::train(training, nullptr, options).save_bytes();
  CHECK(held_out_f1(Model::load_bytes(file)) > kFloor);
}

TEST_CASE("a guide is the same on two threads, and after a stop") {
  Options options = guided("2");
  const std::filesystem::path folder =
      std::filesystem::temp_directory_path() / ("graft-" + std::to_string(getpid()));
  options.set("checkpoints", folder);
  options.set("checkpoint-seconds", "0");
  Monitor stopping;
  stopping.on_progress([](std::string_view stage, double) { return !stage.starts_with("guide: epoch 3"); });
  CHECK(failure_of([&] { Model::train(sample_corpus(), nullptr, options, stopping); }).first ==
        GRAFT_CANCELLED);
  std::string warning;
  Monitor listening;
  listening.on_warning([&](std::string_view message) { warning = message; });
  CHECK((Model::train(sample_corpus(), nullptr, options, listening).save_bytes() ==
         guided_model().save_bytes()));
  CHECK(warning.ends_with("guide.checkpoint: resuming from this checkpoint"));
  std::filesystem::remove_all(folder);
}

TEST_CASE("guides are saved, combined, and keep every promise of a parse") {
  const Model loaded = Model::load_bytes(guided_model().save_bytes());
  const Model product = Model::combine({&loaded, &sample_model(), &loaded});
  CHECK(product.describe().number("guides") == 2);
  const char* text = "The old owl sees a zyx near the barn.";
  CHECK(loaded.parse(text).write("json") == guided_model().parse(text).write("json"));
  for (const char* decoder : {"max-rule-product", "viterbi", "most-probable-tree", "rerank"}) {
    for (const char* pruning : {"0", "1", "1000"}) {
      const Parse parse = product.parse(text, {{"decoder", decoder}, {"pruning", pruning}, {"kbest", "3"}});
      CHECK(parse.tree().token_count() == 10);
      CHECK(parse.fallback() <= GRAFT_FALLBACK_PRUNING);
    }
  }
  CHECK(loaded.parse("Owls").write().find("(NNS Owls)") != std::string::npos);
  CHECK(loaded.parse(Sentence::from_tagged({"the", "the"}, {"VBZ", ""})).write().find("(VBZ the)") !=
        std::string::npos);
  CHECK(failure_of([&] {
          loaded.parse(std::string(900, ','), {{"max-chart-mb", "1"}});
        }).first == GRAFT_LIMIT_EXCEEDED);
}

TEST_CASE("a guide heeds soft tags, and gives no tree a score above 0") {
  const Parse plain = guided_model().parse("Blick sleeps .");
  CHECK(plain.score(0) <= 0);
  CHECK(plain.write().find("(NNP Blick)") == std::string::npos);
  const Sentence named = Sentence::from_tagged({"Blick", "sleeps", "."}, {"NNP", "", ""});
  CHECK(guided_model().parse(named, {{"given-tags", "soft"}}).write().find("(NNP Blick)") !=
        std::string::npos);
}

TEST_CASE("a guide that is unsure of a sentence costs little memory") {
  std::string foreign;
  for (int word = 0; word < 200; ++word) foreign += "\u732B ";
  const Parse parse = guided_model().parse(foreign, {{"input", "tokens"}, {"max-chart-mb", "16"}});
  CHECK(parse.fallback() <= GRAFT_FALLBACK_PRUNING);
}

TEST_CASE("no guide is made without a tree that is short enough to learn from") {
  std::string tree = "(S";
  for (int word = 0; word < 401; ++word) tree += " (N owl)";
  Corpus corpus;
  corpus.read_bytes(tree + ")");
  CHECK(failure_of([&] { Model::train(corpus, nullptr, guided("1")); }).first == GRAFT_INVALID_DATA);
}

}  // namespace
}  // namespace graft

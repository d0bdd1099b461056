#include <thread>

#include "support.h"

namespace graft {
namespace {

std::vector<Sentence> sample_sentences(size_t count) {
  std::vector<Sentence> sentences;
  for (size_t i = 0; i < count; ++i) sentences.push_back(sentence_of(sample_corpus()[i * 7]));
  return sentences;
}

std::string tags_of(const Parse& parse) {
  std::string tags;
  for (size_t index = 0; index < parse.tree().node_count(); ++index) {
    const Node node = parse.tree().node(index);
    if (node.children().empty()) tags += std::string(node.label()) + " ";
  }
  return tags;
}

TEST_CASE("given tags bind the parser or only sway it") {
  const Sentence odd = Sentence::from_tagged({"The", "dog", "sleeps", "."}, {"VBD", "", "NNS", "."});
  CHECK(tags_of(sample_model().parse(odd)) == "VBD NN NNS . ");
  CHECK(tags_of(sample_model().parse(odd, {{"given-tags", "soft"}})).starts_with("DT NN "));
  CHECK(tags_of(sample_model().parse("the/DT the/DT 1/2/CD", {{"input", "tagged"}})) == "DT DT CD ");

  const Sentence unseen = Sentence::from_tagged({"Blick", "sleeps", "."}, {"NNP", "", ""});
  CHECK(tags_of(sample_model().parse(unseen, {{"given-tags", "soft"}})) == "NNP VBZ . ");
  CHECK(tags_of(sample_model().parse("Blick sleeps .")) != "NNP VBZ . ");
}

TEST_CASE("an unknown or missing tag is named") {
  const auto unknown = failure_of([] { sample_model().parse("owls/NNZ hunt/VBP", {{"input", "tagged"}}); });
  CHECK(unknown.first == GRAFT_INVALID_DATA);
  CHECK(unknown.second.starts_with("the tag 'NNZ' of the token at index 0 is not one of the model's"));
  CHECK(failure_of([] {
          sample_model().parse("owls/NNS hunt", {{"input", "tagged"}});
        }).second == "the token at index 1, 'hunt', is not of the form word/TAG");
}

TEST_CASE("a tree gives labels, children, spans and offsets") {
  const std::string text = "The  🦉 sleeps.";
  const Parse parse = sample_model().parse(text);
  const Tree tree = parse.tree();
  REQUIRE(tree.token_count() == 4);
  CHECK(tree.token(2).text == "sleeps");
  CHECK(tree.token(2).offsets.begin == 10);
  CHECK(tree.root().label() == "ROOT");
  CHECK_FALSE(tree.root().parent());
  size_t leaves = 0;
  for (size_t index = 0; index < tree.node_count(); ++index) {
    const Node node = tree.node(index);
    size_t next = node.span().begin;
    for (const Node& child : node.children()) {
      CHECK(child.parent().value().index() == index);
      CHECK(child.span().begin == std::exchange(next, child.span().end));
    }
    if (!node.children().empty()) continue;
    CHECK(text.substr(node.offsets().begin, node.offsets().end - node.offsets().begin) ==
          tree.token(leaves++).text);
  }
  CHECK(leaves == 4);
  CHECK(failure_of([&] { tree.node(99).label(); }).first == GRAFT_INVALID_ARGUMENT);
}

TEST_CASE("tokens come back as they were given, and are escaped in brackets") {
  const Parse parse = sample_model().parse(Sentence::from_tokens({"Bring", "cup(s)", "New York", "("}));
  CHECK(parse.tree().token(1).text == "cup(s)");
  Corpus read_back;
  read_back.read_bytes(parse.write());
  CHECK(read_back[0].token_count() == 4);
  CHECK(read_back[0].token(3).text == "(");
  CHECK(sample_model().parse("a ( b )").write() == sample_model().parse("a -LRB- b -RRB-").write());
}

TEST_CASE("a bad sentence is refused with its place") {
  CHECK(failure_of([] {
          Sentence::from_tokens({"owls", " ", "", "hunt"});
        }) ==
        std::pair(GRAFT_INVALID_DATA, std::string("the token at index 1 is empty or only white space")));
  CHECK(failure_of([] { sample_model().parse("caf\xE9"); }).second ==
        "the byte 0xE9 at offset 3 is not UTF-8");
}

TEST_CASE("an empty sentence has an empty tree, and unknown words have a whole one") {
  CHECK(sample_model().parse("  ").write().empty());
  std::string text;
  for (int i = 0; i < 150; ++i) text += "zq" + std::to_string(i) + "x ";
  const Parse parse = sample_model().parse(text);
  CHECK(parse.tree().token_count() == 150);
  CHECK(parse.fallback() < GRAFT_FALLBACK_FLAT);
}

TEST_CASE("a parse outlives its model") {
  std::optional<Model> model = Model::load_bytes(sample_model().save_bytes());
  const Parse parse = model->parse("Owls hunt.");
  model.reset();
  CHECK(parse.write() == sample_model().parse("Owls hunt.").write());
}

TEST_CASE("batches and callers' threads give the trees that one thread does") {
  const std::vector<Sentence> sentences = sample_sentences(60);
  const std::vector<Outcome> batch = sample_model().parse_batch(sentences, {{"threads", "4"}});
  std::vector<std::string> trees(sentences.size());
  std::vector<std::thread> threads;
  for (size_t first = 0; first < 8; ++first) {
    threads.emplace_back([&, first] {
      for (size_t i = first; i < trees.size(); i += 8) trees[i] = sample_model().parse(sentences[i]).write();
    });
  }
  for (std::thread& thread : threads) thread.join();
  for (size_t i = 0; i < trees.size(); ++i) {
    CHECK(trees[i] == sample_model().parse(sentences[i]).write());
    CHECK(trees[i] == batch[i].parse.value().write());
  }
}

TEST_CASE("a sentence that fails in a batch fails alone, if the caller takes its error") {
  std::vector<Sentence> sentences;
  for (const char* text : {"Owls hunt", "far too many words here", "Mice hide"})
    sentences.push_back(Sentence::from_text(text));
  const Options options{{"max-length", "3"}};
  const std::vector<Outcome> outcomes = sample_model().parse_batch(sentences, options);
  CHECK(outcomes[1].error.value().status() == GRAFT_LIMIT_EXCEEDED);
  CHECK(outcomes[2].parse.has_value());

  const std::vector<const graft_sentence*> inputs{sentences[0].handle(), sentences[1].handle()};
  std::vector<graft_parse*> parses(2);
  CHECK(graft_model_parse_batch(sample_model().handle(), inputs.data(), 2, options.handle(), nullptr,
                                parses.data(), nullptr, nullptr) == GRAFT_LIMIT_EXCEEDED);
  CHECK(parses == std::vector<graft_parse*>(2));
}

TEST_CASE("parses can be scored without being written") {
  const Corpus& gold = sample_split().held_out;
  // Seeds give 90.5 to 91.1, and the grammar without subsymbols gives 80.9.
  CHECK(held_out_f1(Model::train(sample_split().training, nullptr, {{"cycles", "2"}})) > 88);
  CHECK(evaluate(gold, gold).number("short.f1") == 100);
}

TEST_CASE("a cancelled batch returns nothing") {
  Monitor monitor;
  monitor.on_progress([](std::string_view, double fraction) { return fraction < 0.2; });
  CHECK(failure_of([&] { sample_model().parse_batch(sample_sentences(60), {}, monitor); }).first ==
        GRAFT_CANCELLED);
}

}  // namespace
}  // namespace graft

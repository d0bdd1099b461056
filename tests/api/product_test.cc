#include <thread>

#include "support.h"

namespace graft {
namespace {

Model quick_model(const char* method, const char* seed, const char* members = "1",
                  const Monitor& monitor = {}) {
  return Model::train(sample_corpus(), nullptr,
                      {{"method", method},
                       {"seed", seed},
                       {"members", members},
                       {"cycles", "2"},
                       {"split-iterations", "10"},
                       {"sweeps", "10"}},
                      monitor);
}

constexpr const char* kSentence = "I think that the children are playing in the garden with a ball.";

TEST_CASE("members trained together are the members trained apart") {
  bool on_caller = true;
  Monitor monitor;
  monitor.on_progress([&, caller = std::this_thread::get_id()](std::string_view, double) {
    return on_caller = std::this_thread::get_id() == caller;
  });
  const Model together = quick_model("sr-tsg", "3", "2", monitor);
  const Model first = quick_model("sr-tsg", "3");
  const Model second = quick_model("sr-tsg", "4");
  const Options options{{"kbest", "5"}};
  CHECK(on_caller);
  CHECK(together.parse(kSentence, options).write("json") ==
        Model::combine({&first, &second}).parse(kSentence, options).write("json"));
  CHECK(together.parse(kSentence, options).write("json") != first.parse(kSentence, options).write("json"));
  CHECK(together.score(sample_corpus()[0]) ==
        doctest::Approx((first.score(sample_corpus()[0]) + second.score(sample_corpus()[0])) / 2));
}

TEST_CASE("the training of a product can be cancelled") {
  Monitor monitor;
  monitor.on_progress(
      [](std::string_view stage, double) { return stage.find("member") == std::string_view::npos; });
  CHECK(failure_of([&] {
          Model::train(sample_corpus(), nullptr, {{"method", "tsg"}, {"members", "3"}, {"sweeps", "1000000"}},
                       monitor);
        }).first == GRAFT_CANCELLED);
}

TEST_CASE("a product of different methods works with every decoder, also after saving") {
  const Model tsg = quick_model("tsg", "1");
  const Model spinal = quick_model("spinal", "1");
  const Model product = Model::load_bytes(Model::combine({&tsg, &spinal, &sample_model()}).save_bytes());
  CHECK(product.describe().number("members") == 3);
  for (const char* decoder : {"max-rule-product", "max-rule-sum", "viterbi", "most-probable-derivation",
                              "most-probable-tree", "max-expected-rules", "rerank"}) {
    const Parse parse = product.parse(kSentence, {{"decoder", decoder}, {"kbest", "3"}});
    REQUIRE(parse.count() == 3);
    CHECK(parse.fallback() == GRAFT_FALLBACK_NONE);
    CHECK(parse.score(0) >= parse.score(2));
    CHECK(parse.tree(0).write() != parse.tree(1).write());
  }
}

TEST_CASE("a model of more than 70 MiB loads and parses") {
  constexpr size_t kBytes = size_t{70} << 20;
  const size_t one = Model::combine({&sample_model()}).save_bytes().size();
  const size_t member = Model::combine({&sample_model(), &sample_model()}).save_bytes().size() - one;
  const std::string file = Model::combine(std::vector(kBytes / member + 1, &sample_model())).save_bytes();
  REQUIRE(file.size() > kBytes);
  CHECK(Model::load_bytes(file).parse("Dogs bark.").write() == sample_model().parse("Dogs bark.").write());
}

TEST_CASE("models of different treebanks do not combine") {
  Corpus other;
  other.read_bytes("(S (V go))");
  const Model model = Model::train(other);
  CHECK(failure_of([&] {
          Model::combine({&sample_model(), &model});
        }).second.starts_with("model 2 cannot join model 1"));
  CHECK(failure_of([] { Model::combine({}); }).first == GRAFT_INVALID_ARGUMENT);
}

TEST_CASE("a derivation puts each node in a fragment that has its label") {
  const Model model =
      Model::train(sample_corpus(), nullptr,
                   {{"method", "sr-tsg"}, {"cycles", "2"}, {"sweeps", "10"}, {"start", "spinal"}});
  const Parse parse = model.parse(kSentence, {{"derivation", "true"}});
  const std::vector<std::string> fragments = parse.fragments();
  int inner_nodes = 0;
  for (size_t index = 0; index < parse.tree().node_count(); ++index) {
    const Node node = parse.tree().node(index);
    const NodeDerivation derivation = parse.derivation(node);
    const size_t at =
        fragments.at(derivation.fragment).find("(" + std::string(node.label()), derivation.subsymbol ? 0 : 1);
    CHECK((derivation.subsymbol ? at == 0 : at != std::string::npos));
    inner_nodes += derivation.subsymbol ? 0 : 1;
  }
  CHECK(inner_nodes > 0);
  CHECK(model.parse(kSentence).fragments().empty());
}

TEST_CASE("a sentence is likelier than its best tree, and than its words out of order") {
  const Parse parse = sample_model().parse("The dog sleeps in the garden.");
  const double sentence = sample_model().score(Sentence::from_text("The dog sleeps in the garden."));
  CHECK(sentence >= sample_model().score(parse.tree()));
  CHECK(sentence < sample_model().score(parse.tree()) + 3);
  CHECK(sentence > sample_model().score(Sentence::from_text("The in dog the sleeps garden.")) + 3);
}

}  // namespace
}  // namespace graft

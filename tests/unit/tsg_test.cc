#include <filesystem>
#include <gsl/util>

#include "constituency/inspect/list_fragments.h"
#include "pipeline/model_file.h"
#include "support.h"
#include "syntax/head_rules.h"

namespace graft::core {
namespace {

TEST_CASE("head rules search by preference, and have a default") {
  const auto head = [](const HeadRules& rules, std::string_view parent,
                       std::vector<std::string_view> children) { return rules.head_child(parent, children); };
  const HeadRules penn = HeadRules::penn();
  CHECK(head(penn, "S", {"NP", "VP", "."}) == 1);
  CHECK(head(penn, "NP", {"DT", "NN", "NNS", "PP"}) == 2);
  CHECK(head(penn, "NP", {"NP", "CC", "NP"}) == 0);
  CHECK(head(penn, "CAPTION", {"LST", "NP"}) == 1);
  CHECK(head(HeadRules::from_text("* right\n", "own"), "IP", {"PP", "VB", "AX"}) == 2);
  const HeadRules tagged = HeadRules::from_text("IP left PP-OB VB\nIP-REL right\n", "own");
  CHECK(head(tagged, "IP-MAT", {"PP-SBJ", "VB-X", "PP-OB"}) == 2);
  CHECK(head(tagged, "IP-MAT", {"PP-SBJ", "VB-X", "AX"}) == 1);
  CHECK(head(tagged, "IP-REL", {"PP-OB", "VB", "AX"}) == 2);
  CHECK(head(tagged, "VB", {"AX", "VB"}) == 0);
  CHECK(
      error_of([] { HeadRules::from_text("# own\nNP up N\n", "own"); }).starts_with("own:2: a head rule is"));
}

TEST_CASE("the spinal grammar has each word's spine") {
  const auto model =
      train_with(read_corpus("(S (NP (DT the) (NN owl)) (VP (VBZ eats) (NP (NNS mice))) (. .)) (S (NP (DT "
                             "the) (NN owl)) (VP (VBZ eats) (NP (NNS mice))) (. .))"),
                 "method=spinal");
  CHECK(report_of(list_fragments(grammar_of(*model), {.order = FragmentQuery::Order::size, .least_size = 2}))
            .text ==
        "2.0\t(S (NP ) (@S (VP (VBZ eats) (NP )) (. )))\n2.0\t(NP (DT ) (NN owl))\n2.0\t(NP (NNS mice))\n");
}

TEST_CASE(
    "every sampler and start makes an idiom likelier than its rules do, and each state's rewritings sum to "
    "one") {
  std::string text;
  for (int i = 0; i < 150; ++i) {
    text += fmt::format("(VP (V v{}) (NP (D d{}) (N n{})))", i % 7, i % 3, i % 11);
    if (i % 5 == 0) text += "(VP (V kick) (NP (D the) (N bucket)))";
  }
  const Corpus corpus = read_corpus(text);
  const Sentence& idiom = corpus.sentences()[1];
  const double by_rules = score_with(*train_with(corpus, "method=pcfg"), idiom);
  for (const char* settings : {"start=minimal", "start=maximal prior=dirichlet", "start=even sampler=local",
                               "start=spinal base=geometric strength=5 add-rule-counts=true"}) {
    INFO(std::string(settings));
    const auto model = train_with(corpus, std::string("method=tsg sweeps=300 average=0.2 ") + settings);
    CHECK(score_with(*model, idiom) > by_rules + std::log(1.5));

    const Grammar grammar = grammar_of(*model);
    const LatentGrammar& member = grammar.members[0];
    std::vector<double> sums(grammar.coarse.first_tag);
    for (int rule = 0; rule < grammar.coarse.rule_count(); ++rule)
      sums[grammar.coarse.parents[rule]] += member.weights[rule];
    for (int node = 0; node < member.fragments.size(); ++node) {
      for (int root = member.fragments.root_starts[node]; root < member.fragments.root_starts[node + 1];
           ++root) {
        sums[grammar.coarse.parents[member.fragments.productions[node]]] +=
            member.fragments.root_weights[root];
      }
    }
    for (const double sum : sums) CHECK(sum == doctest::Approx(1));
  }
}

TEST_CASE("a run that is stopped again and again gives the model of an unbroken one") {
  const std::filesystem::path folder =
      std::filesystem::temp_directory_path() / fmt::format("graft-test-{}", std::random_device()());
  const auto clean_up = gsl::finally([&] { std::filesystem::remove_all(folder); });
  for (const char* method :
       {"latent", "tsg start=even", "tsg sampler=local", "sr-tsg", "sr-tsg subsymbols=sampled"}) {
    INFO(std::string(method));
    std::filesystem::remove_all(folder);
    const std::string settings = fmt::format(
        "method={} cycles=3 split-iterations=2 merge-iterations=1 split-sweeps=5 sweeps=12", method);
    int stops = 0;
    int resumptions = 0;
    std::shared_ptr<const Model> model;
    while (!model) {
      int steps = 0;
      const Monitor impatient{
          [&](const std::string& stage, double) {
            return (stage.find("sweep") == std::string::npos && !stage.starts_with("cycle")) || ++steps < 5;
          },
          [&](const std::string& warning) {
            resumptions += warning.ends_with("resuming from this checkpoint") ? 1 : 0;
          }};
      const std::string outcome = error_of([&] {
        model = train_with(sample_corpus(), settings + " checkpoint-seconds=0 checkpoints=" + folder.string(),
                           impatient);
      });
      REQUIRE((model || (outcome == "cancelled" && ++stops < 50)));
    }
    CHECK(stops >= 2);
    CHECK(resumptions == stops);
    CHECK((write_model(*model) == write_model(*train_with(sample_corpus(), settings))));
  }

  std::string warning;
  train_with(sample_corpus(), "method=tsg sweeps=1 checkpoints=" + folder.string(),
             {.on_warning = [&](const std::string& text) { warning = text; }});
  CHECK(warning.find("starting afresh") != std::string::npos);
}

}  // namespace
}  // namespace graft::core

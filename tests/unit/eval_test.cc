#include "eval/evaluate.h"
#include "support.h"

namespace graft::core {
namespace {

Report score(std::string_view gold, std::string_view test,
             const ScoringRules& rules = ScoringRules::standard()) {
  const ReadSettings settings{.trees = rules.as_evalb ? TreeReading::evalb : TreeReading::parses};
  return report_of(evaluate(read_corpus(gold, settings), read_corpus(test, settings), {.rules = rules}, {}));
}

TEST_CASE("the figures of a worked example") {
  const Report report = score("(S (NP (D a) (N b)) (VP (V c) (PRT (R d))) (. .))\n(S (N e) (V f))",
                              "(TOP (S (D a) (X (N b) (N c)) (ADVP (R d) (. .))))\n(S (N e) (V f))");
  CHECK(report.number("recall") == doctest::Approx(60));
  CHECK(report.number("precision") == doctest::Approx(75));
  CHECK(report.number("f1") == doctest::Approx(200.0 / 3));
  CHECK(report.number("exact_match") == doctest::Approx(50));
  CHECK(report.number("average_crossing") == doctest::Approx(0.5));
  CHECK(report.number("tagging_accuracy") == doctest::Approx(500.0 / 6));
}

TEST_CASE("the gold tag decides what is punctuation, and a failed parse counts against the score") {
  const Report report = score("(NP (N owls) (POS '))\n(S (N e) (V f))", "(NP (N owls) ('' '))\n(())");
  CHECK(report.number("scored") == 2);
  CHECK(report.number("failed") == 1);
  CHECK(report.number("recall") == doctest::Approx(50));
  CHECK(report.number("precision") == doctest::Approx(100));
}

TEST_CASE("an empty line is a failed parse only where it makes the counts agree") {
  CHECK(score("(S (V a))\n(S (V b))\n(S (V c))", "(S (V a))\n\n(S (V c))\n").number("failed") == 1);
  CHECK(score("(S (V a))\n(S (V c))", "(S (V a))\n\n(S (V c))\n").number("f1") == 100);
}

TEST_CASE("the first misalignment is named") {
  CHECK(error_of([] { score("(V a)\n(V b)\n(V c)", "(V a)\n(V c)"); }) ==
        "test:2: tree 2 does not match test:2: word 1 is 'b' in the gold tree and 'c' in the test tree; "
        "there are 3 gold trees and 2 test trees");
  CHECK(error_of([] { score("(V a)\n(V b)", "(V a)"); }).starts_with("test:2: tree 2 has no partner"));
}

TEST_CASE("EVALB's rules drop the sentences that it drops") {
  const auto rules = ScoringRules::from_evalb(
      "# a comment\nCUTOFF_LEN 2\nDELETE_LABEL TOP\nDELETE_LABEL ''\nEQ_LABEL A B\nEQ_WORD x y\n", "rules");
  const Report report = score("(NP (N owls) (POS '))\n(S (N e) (V f))\n(TOP (A-1 (N x) (V f) (V g)))\n",
                              "(NP (N owls) ('' '))\n\n(TOP (B (B (N y) (V f) (V g))))\n", rules);
  CHECK(report.number("mismatched") == 1);
  CHECK(report.number("failed") == 1);
  CHECK(report.number("recall") == doctest::Approx(100));
  CHECK(report.number("precision") == doctest::Approx(50));
  CHECK(report.number("short.sentences") == 2);
  std::string words;
  for (int i = 0; i < 201; ++i) words += "(N x) ";
  CHECK(score("(S " + words + ")", "(S " + words + ")", rules).number("scored") == 0);
  CHECK(error_of([] { ScoringRules::from_evalb("\nLABELLED 1", "rules"); }) ==
        "rules:2: 'LABELLED 1' is not an EVALB setting");
}

}  // namespace
}  // namespace graft::core

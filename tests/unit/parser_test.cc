#include <cfenv>

#include "constituency/constituency_parser.h"
#include "formats/brackets/bracket_writer.h"
#include "segment/tokeniser.h"
#include "support.h"

namespace graft::core {
namespace {

Grammar pcfg_of(const std::string& trees, int copies) {
  std::string text;
  for (int i = 0; i < copies; ++i) text += trees;
  return grammar_of(*train_with(read_corpus(text), "method=pcfg"));
}

Parse parse(const Grammar& grammar, std::string_view text, const ParseSettings& settings = {}) {
  return ConstituencyParser(grammar).parse(task_of(split_tokens(text)), settings, {});
}

TEST_CASE("each fallback gives a tree with every token, and says which it was") {
  Grammar grammar = pcfg_of("(S (N owls) (V hunt))", 200);
  CHECK(parse(grammar, "owls hunt").fallback == Fallback::none);

  const Parse swapped = parse(grammar, "hunt owls");
  CHECK(swapped.fallback == Fallback::tags);
  CHECK(to_brackets(swapped.best()) == "(ROOT (S (N hunt) (V owls)))");

  const Parse flat = parse(grammar, "owls owls hunt");
  CHECK(flat.fallback == Fallback::flat);
  CHECK(to_brackets(flat.best()) == "(ROOT (N owls) (N owls) (V hunt))");

  grammar.members[0].weights = std::vector<float>(grammar.members[0].weights.size());
  const Parse coarse = parse(grammar, "owls hunt");
  CHECK(coarse.fallback == Fallback::coarse_grammar);
  CHECK(to_brackets(coarse.best()) == "(ROOT (S (N owls) (V hunt)))");

  Grammar ambiguous = pcfg_of("(S (N a) (N a)) (T (N a) (N a))", 1);
  ambiguous.coarse_threshold = 0.9F;
  CHECK(parse(ambiguous, "a a").fallback == Fallback::pruning);
  ambiguous.coarse_threshold = 0.01F;
  CHECK(parse(ambiguous, "a a", {.pruning = 90}).fallback == Fallback::pruning);
}

TEST_CASE("limits are checked before the chart is made") {
  const Grammar grammar = pcfg_of("(S (N ha) (S (N ha) (N ha)))", 1);
  CHECK(parse(grammar, "ha ha ha", {.max_length = 3}).fallback == Fallback::none);
  CHECK(error_of([&] { parse(grammar, "ha ha ha ha", {.max_length = 3}); }) ==
        "the sentence has 4 tokens, and the option max-length allows 3");
  CHECK(error_of([&] { parse(grammar, "ha ha ha", {.max_chart_bytes = 100}); }).find("max-chart-mb") !=
        std::string::npos);
  CHECK(parse(grammar, "ha ha ha ha", {.max_length = 3, .flat_if_too_long = true}).fallback ==
        Fallback::too_long);
}

TEST_CASE("the caller's floating-point state is given back") {
  std::fesetround(FE_UPWARD);
  parse(pcfg_of("(S (N owls) (V hunt))", 1), "owls hunt");
  const int rounding = std::fegetround();
  std::fesetround(FE_TONEAREST);
  CHECK(rounding == FE_UPWARD);
  const volatile float smallest = std::numeric_limits<float>::min();
  CHECK(smallest / 2 > 0);
}

}  // namespace
}  // namespace graft::core

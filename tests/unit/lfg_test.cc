#include <fmt/format.h>

#include "base/strings.h"
#include "lfg/decompose.h"
#include "platform/files.h"
#include "support.h"

#include <fmt/ranges.h>

namespace graft::core {
namespace {

// Each pair after its unit. One that Discard may delete is in brackets.
std::string pairs_of(const Sentence& tree, const std::vector<int>& expanded) {
  std::vector<std::string> pairs;
  for (const auto& [index, unit, target, is_discardable] : Decomposer(tree).cut(expanded).pairs) {
    const FStructure::Pair& pair = tree.f_structure.pairs[index];
    const std::string text =
        fmt::format("{}.{}={}", unit, pair.attribute,
                    pair.kind == FStructure::Kind::unit ? std::to_string(target) : pair.text);
    pairs.push_back(is_discardable ? "[" + text + "]" : text);
  }
  return fmt::format("{}", fmt::join(pairs, " "));
}

TEST_CASE("the fragments of 'Kim eats' are those of Bod 2000, Figures 1 to 5") {
  enum Place { s = 1, np, vp };
  const Sentence tree = read_corpus(read_file(GRAFT_FUZZ_INPUTS "/json/kim.jsonl")).sentences()[0];
  CHECK(pairs_of(tree, {s, np, vp}) == "0.PRED=eat<SUBJ> 0.SUBJ=1 [0.TENSE=PRES] [1.NUM=SG] 1.PRED=Kim");
  // Root keeps the units that the subtree's nodes lead to, and the forms of its own words.
  CHECK(pairs_of(tree, {np}) == "[0.NUM=SG] 0.PRED=Kim");
  CHECK(pairs_of(tree, {vp}) == "0.PRED=eat<SUBJ> [0.SUBJ=1] [0.TENSE=PRES] [1.NUM=SG]");
  // Frontier takes away the subject's form, but not the number that the verb agrees with.
  CHECK(pairs_of(tree, {s, vp}) == "0.PRED=eat<SUBJ> 0.SUBJ=1 [0.TENSE=PRES] [1.NUM=SG]");
  CHECK(pairs_of(tree, {s}) == "0.SUBJ=1 [0.TENSE=PRES] [1.NUM=SG]");
}

}  // namespace
}  // namespace graft::core

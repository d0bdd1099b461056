#include "segment/tokeniser.h"
#include "support.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

std::string cut(std::string_view text, TokenConventions conventions = {}, std::string_view known = "") {
  std::string joined;
  for (const Word& token :
       tokenise(text, conventions, [&](std::string_view word) { return word == known; })) {
    CHECK(text.substr(token.begin, token.end - token.begin) == token.form);
    joined += (joined.empty() ? "" : "|") + token.form;
  }
  return joined;
}

TEST_CASE("the tokeniser splits clitics and punctuation as Penn does") {
  CHECK(cut("Owls don't hunt, do they?") == "Owls|do|n't|hunt|,|do|they|?");
  CHECK(cut("She can't; I shouldn't've.") == "She|ca|n't|;|I|should|n't|'ve|.");
  CHECK(cut("The owls' nest (Kim's) cannot stay...") == "The|owls|'|nest|(|Kim|'s|)|can|not|stay|...");
  CHECK(cut("\"Wait--what?!\"") == "\"|Wait|--|what|?!|\"");
  CHECK(cut("It costs $1,200.50, or 5% at 10:30.") == "It|costs|$|1,200.50|,|or|5|%|at|10:30|.");
  CHECK(cut("  \t ").empty());
}

TEST_CASE("text that is already tokenised stays as it is") {
  CHECK(cut("I do n't know Kim 's -LRB- old -RRB- ``cat'' .") ==
        "I|do|n't|know|Kim|'s|-LRB-|old|-RRB-|``|cat|''|.");
}

TEST_CASE("an abbreviation keeps its full stop unless that ends the sentence") {
  CHECK(cut("Dr. Lee met J. Ng, e.g. at Fig. 2.") == "Dr.|Lee|met|J.|Ng|,|e.g.|at|Fig.|2|.");
  CHECK(cut("Owls hunt. Mice hide.") == "Owls|hunt|.|Mice|hide|.");
  CHECK(cut("See Abb. drei.", {}, "Abb.") == "See|Abb.|drei|.");
}

TEST_CASE("addresses, emoticons and emoji are single tokens") {
  CHECK(cut("See https://example.org/a-b?c=d, or a.b@example.org.", {true, true}) ==
        "See|https://example.org/a-b?c=d|,|or|a.b@example.org|.");
  CHECK(cut("Bring cup(s) :) 👍🏽🦉") == "Bring|cup|(|s|)|:)|👍🏽|🦉");
}

TEST_CASE("hyphens and slashes follow the treebank") {
  CHECK(cut("well-fed and/or e-mail") == "well-fed|and/or|e-mail");
  CHECK(cut("well-fed and/or e-mail", {true, true}, "e-mail") == "well|-|fed|and|/|or|e-mail");
  CHECK(cut("On 11/28/2000 at 5pm, 1/2 call 555-010-9999 >>", {true, true}) ==
        "On|11/28/2000|at|5|pm|,|1|/|2|call|555-010-9999|>>");
  ConventionCounter counter;
  counter.add(split_tokens("a well - fed and/or tame owl"));
  CHECK(counter.result().splits_hyphens);
  CHECK_FALSE(counter.result().splits_slashes);
}

TEST_CASE("characters are classified as code points") {
  CHECK(cut("voilà 12\u00A0500 x\u00A0y\u3000z") == "voilà|12\u00A0500|x|y|z");
  CHECK(cut("“Don’t”—cafe\u0301…") == "“|Do|n’t|”|—|cafe\u0301|…");
  CHECK(split_tokens("🦉 hunts")[1].begin == 5);
  CHECK(split_tokens("a\u00A0b\tc").size() == 2);
}

TEST_CASE("all spellings of a word are one to the lexicon") {
  CHECK(canonical_spellings(split_tokens("\" cafe\u0301 \" -LRB- n’t — … “")) ==
        std::vector<std::string>{"``", "café", "''", "(", "n't", "--", "...", "``"});
  CHECK(word_shape(U"BRCA1-null") == "Xd-x");
  CHECK(word_shape(U"Éléphant") == "Xx");
  CHECK(word_shape(U"始まっ") == "ih");
}

}  // namespace
}  // namespace graft::core

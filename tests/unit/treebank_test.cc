#include "constituency/grammar/binarise.h"
#include "formats/brackets/bracket_writer.h"
#include "support.h"

namespace graft::core {
namespace {

std::string cleaned(std::string_view text) {
  std::string lines;
  const Corpus corpus = read_corpus(text);
  for (const Sentence& tree : corpus.sentences()) lines += (lines.empty() ? "" : "\n") + to_brackets(tree);
  return lines;
}

std::string read_error(std::string_view text) {
  return error_of([&] { read_corpus(text); });
}

TEST_CASE("every tree gets one root, which may branch") {
  for (const char* text : {"(S (V go))", "( (S (V go)) )", "(TOP (S (V go)))", "((ROOT (S (V go))))",
                           "\uFEFF(ROOT\r\n (S\r\n(V go)))"}) {
    CHECK(cleaned(text) == "(ROOT (S (V go)))");
  }
  CHECK(cleaned("( (S (VB Go)) (FRAG (RB now)) )") == "(ROOT (S (VB Go)) (FRAG (RB now)))");
}

TEST_CASE("cleaning drops empty elements, function tags and X over X") {
  CHECK(cleaned("( (S-TPC=2 (NP-SBJ-1 (-NONE- *)) (VP (VP (V go)) (S (NP (-NONE- *T*)))) (-LRB- -LRB-)))") ==
        "(ROOT (S (VP (V go)) (-LRB- -LRB-)))");
  CHECK(cleaned("( ( (N a)) (N b))") == "(ROOT (N a) (N b))");
  CHECK(cleaned("(N (N owl))") == "(ROOT (N (N owl)))");
}

TEST_CASE("comments and markup between trees are passed over") {
  CHECK(cleaned("*x* (c) nobody *x*\n;; (note\n<S ID=1>\n( (PU 。) )\n</S>\n") == "(ROOT (PU 。))");
}

TEST_CASE("a malformed tree is named with its place and cause") {
  CHECK(read_error("(S (V go))\n\n(S (NP (N owl") ==
        "test:3: tree 2: the text ends with 3 of this tree's brackets still open");
  CHECK(read_error("(ROOT (S (V go))\n(ROOT (V go))") ==
        "test:1: tree 1: the next tree starts with 1 of this tree's brackets still open");
  CHECK(read_error("(S\n (NP barn owls) hunt)").starts_with("test:2: tree 1: '(NP barn' goes on"));
  CHECK(read_error("(S (N owls) hunt)") == "test:1: tree 1: the word 'hunt' has no tag of its own");
  CHECK(read_error("(S (N) (V go))") == "test:1: tree 1: '(N)' has no word and no children");
  CHECK(read_error("(S (V go)))") == "test:1: tree 1: the tree has a closing bracket too many");
  CHECK(read_error("(S (V go))\n)").starts_with("test:2: tree 2: a closing bracket"));
  CHECK(read_error("(())\n(V go)") == "test:1: tree 1: the tree has no words");
  CHECK(read_error("Owls hunt.") == "test:1: tree 1: expected a tree in brackets, but found 'Owls'");
  CHECK(read_error("(V go)\n(N \x83\x81)").starts_with("test:2: the byte 0x83 is not UTF-8"));
}

TEST_CASE("skipping resumes at the next tree and counts") {
  std::vector<std::string> warnings;
  const Corpus corpus =
      read_bytes("(())\n(V a)\n(S (N b\n(V c)\n", "test", {.skip_bad = true},
                 {.on_warning = [&](const std::string& text) { warnings.push_back(text); }});
  CHECK(corpus.size() == 2);
  CHECK(corpus.place(1) == "test:4");
  CHECK(warnings.back() == "test: skipped 2 malformed trees");
}

TEST_CASE("skipping loses no good tree and keeps no piece of a bad one") {
  for (const char* bad : {"(S (NP b c))", "(S (NP (N b))) (VP (V c)))", "(S\n(NP b c)\n(VP (V c)))",
                          "(S (NP (N b)\n    (V c))", "stray (V c)", ")"}) {
    for (const std::string indent : {"", " "}) {
      INFO(std::string(bad));
      const Corpus corpus =
          read_corpus(fmt::format("{0}(S (N a))\n{0}{1}\n{0}(S (N d))\n", indent, bad), {.skip_bad = true});
      REQUIRE(corpus.size() == 2);
      CHECK(corpus.sentences()[1].words[0].form == "d");
    }
  }
}

TEST_CASE("depth is limited, and nothing recurses") {
  constexpr int kDepth = 100'000;
  std::string text = "(ROOT ";
  for (int i = 0; i < kDepth / 2; ++i) text += "(A (B ";
  text += "(V go)" + std::string(kDepth + 1, ')');
  CHECK(read_error(text).find("max-depth") != std::string::npos);
  const Corpus corpus = read_corpus(text, {.max_depth = 2 * kDepth});
  const BinarisedTreebank treebank = binarise(corpus.sentences(), Branching::left);
  CHECK((to_brackets(unbinarise(treebank.trees[0], treebank.coarse, corpus.sentences()[0].words)) == text));
}

TEST_CASE("brackets inside words and labels survive writing and reading") {
  SentenceBuilder builder;
  builder.open("ROOT");
  for (const char* word : {"cup(s)", ":)", "(", "12\u00A0500"}) builder.add_word("$(", word);
  builder.close();
  const Sentence tree = std::move(builder).finish();
  CHECK(to_brackets(tree).starts_with("(ROOT ($-LRB- cup-LRB-s-RRB-)"));
  CHECK(read_tree(to_brackets(tree)) == tree);
}

TEST_CASE("binarisation is reversible in both directions") {
  Random random(1);
  const std::vector<Sentence> trees = random_trees(300, random);
  for (const Branching branching : {Branching::left, Branching::right}) {
    const BinarisedTreebank treebank = binarise(trees, branching);
    treebank.coarse.validate();
    for (size_t i = 0; i < trees.size(); ++i)
      CHECK(unbinarise(treebank.trees[i], treebank.coarse, trees[i].words) == trees[i]);
  }
}

TEST_CASE("too many labels are refused before training") {
  std::string text;
  for (int i = 0; i < 5000; ++i) text += "(T" + std::to_string(i) + " word)\n";
  CHECK(error_of([&] { binarise(read_corpus(text).sentences(), Branching::left); }).find("5000 tags") !=
        std::string::npos);
}

}  // namespace
}  // namespace graft::core

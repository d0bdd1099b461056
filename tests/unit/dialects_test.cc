#include <chrono>

#include "base/strings.h"
#include "formats/brackets/bracket_writer.h"
#include "platform/files.h"
#include "support.h"
#include "syntax/dependencies.h"
#include "syntax/head_check.h"

namespace graft::core {
namespace {

std::string seed_file(const char* name) { return read_file(fmt::format("{}/{}", GRAFT_FUZZ_INPUTS, name)); }

std::string converted(std::string_view text, const ReadSettings& settings = {}) {
  const Corpus corpus = read_corpus(text, settings);
  std::string trees;
  for (const Sentence& sentence : corpus.sentences()) trees += to_brackets(sentence);
  return trees;
}

std::string refusal_of(std::string_view text) {
  return error_of([&] { read_corpus(text); });
}

std::string warnings_of(std::string_view text, const ReadSettings& settings = {}) {
  std::string all;
  read_bytes(text, "test", settings, {.on_warning = [&](const std::string& one) { all += one + "\n"; }});
  return all;
}

std::vector<int> heads_in(std::string_view text) { return find_dependencies(read_tree(text)).heads(); }

TEST_CASE("a phrase that is called root does not make a dependency tree") {
  for (const char* phrases :
       {"(ROOT (root (NP (NNS Owls)) (VP (VBP hunt))))",
        "(ROOT (root (NP (NNS Owls)) (VP (VBP hunt)) (. .)))",
        "(ROOT (root (SN (N Corujas)) (SV (V caçam)) (. .)))", "(ROOT (root (a (N x) (N y)) (V z)))"})
    CHECK_FALSE(has_relations(read_tree(phrases).tree));
  CHECK(find_dependencies(read_tree("(ROOT (root (NP (NNS Owls)) (VP (VBP hunt))))")).arcs ==
        std::vector<Dependency>{{1, "dep"}, {kNone, "root"}});
  CHECK(heads_in("(ROOT (root (SUBJ (PPER Er)) (VVFIN wohnt) (PP (APPR in) (PN (NE Bonn)))))") ==
        std::vector{1, kNone, 1, 2});
  CHECK(heads_in("(ROOT (root (SBJ (NNS Owls)) (VBP hunt) (P (. .))))") == std::vector{1, kNone, 1});
  CHECK(heads_in("(ROOT (root (dep (NNS Owls)) (dep (VBP hunt)) (. .)))") == std::vector{2, 2, kNone});

  const Sentence korean = read_tree("1\ta\t_\tN\t_\t_\t2\tNP\t_\t_\n2\tb\t_\tV\t_\t_\t0\troot\t_\t_\n");
  CHECK(is_dependency_analysis(korean));
  CHECK(find_head_tokens(korean.tree, find_head_children(korean.tree, HeadRules::penn()))[0] == 1);
  CHECK_FALSE(
      are_dependency_analyses(read_corpus("(root (UH Hi)) (root (NP (N a)) (VP (V b)))").sentences()));
}

TEST_CASE("edge labels give the heads") {
  for (const char* name : {"tiger/owls.xml", "export/owls.export"})
    CHECK(heads_in(seed_file(name)) == std::vector{1, kNone, 1, 1, 1, 1});
  CHECK(
      heads_in("#BOS 1\nim APPRART -- AC 500\nWald NN -- NK 500\nschläft VVFIN -- HD 502\nder ART -- NK 501\n"
               "Igel NN -- NK 501\nMax NE -- NK 501\n#500 PP -- MO 502\n#501 NP -- SB 502\n#502 S -- -- "
               "0\n#EOS 1") == std::vector{2, 0, kNone, 4, 2, 4});
  CHECK(heads_in("(S (NP-SB (NP-HD (ART-NK der) (NN-NK Igel))) (-NONE- *) (VVFIN-HD schläft))") ==
        std::vector{1, 2, kNone});
}

TEST_CASE("head rules that know few of the labels get a warning") {
  const auto warning_for = [](std::string_view text, const HeadRules& rules) {
    std::string warning;
    check_head_rules(rules, read_corpus(text).sentences(),
                     {.on_warning = [&](const std::string& one) { warning = one; }});
    return warning;
  };
  const char* portuguese = "(ORA (SN (N corujas)) (V caçam))";
  CHECK(warning_for(portuguese, HeadRules::penn()).find("know only 0 of the trees' 4 labels") !=
        std::string::npos);
  CHECK(warning_for("(S (NP (NNS Owls)) (VP (VBP hunt)))", HeadRules::penn()).empty());
  CHECK(warning_for("(ORA (SN (N corujas)) (V-HD caçam))", HeadRules::penn()).empty());
  CHECK(warning_for(portuguese, HeadRules::from_text("VP left V", ""))
            .starts_with("the head rules know only 0"));
  CHECK(warning_for(portuguese, HeadRules::from_text("* right", "")).empty());
}

TEST_CASE("lemmas are recognised, and kept apart") {
  const std::string text = seed_file("brackets/lemmas.psd");
  CHECK(converted(text) == "(ROOT (IP (NP (PRO Hann)) (VBDI sá) (NP (N uglu)) (. .)))");
  CHECK(read_tree(text).words[2].lemma.view() == "ugla");
  CHECK(warnings_of(text).starts_with("test: the leaves are read as word-lemma"));
  CHECK(read_corpus(text, {.cleaning = {.lemma_separator = "none"}}).sentences()[0].words[0].form ==
        "Hann-hann");
  CHECK(converted("(S (PRO-N Hann-hann) (V fór-fara))") == "(ROOT (S (PRO Hann) (V fór)))");
  for (const char* plain : {"(ROOT (JJ so-so))", "(ROOT (NP (NNP Coca-Cola) (NNP Mercedes-Benz)))",
                            "(ROOT (NP (NN e-mail) (NN co-chair)))", "(ROOT (NP (JJ so-so) (UH bye-bye)))",
                            "(ROOT (NP (JJ well-fed) (NN barn-owl)))", "(ROOT (NP (JJ so-so) (NN owl)))"})
    CHECK(converted(plain) == plain);
}

TEST_CASE("discbracket leaves are put in order") {
  constexpr std::string_view kTree = "(ROOT (S (VP (ADV Heute)) (VAFIN hat) (PPER sie) (VVPP gejagt)))";
  CHECK(converted("(S (VP (ADV 0=Heute) (VVPP 3=gejagt)) (VAFIN 1=hat) (PPER 2=sie))") == kTree);
  CHECK(converted("(S (VP (ADV 0) (VVPP 3)) (VAFIN 1) (PPER 2))\tHeute hat sie gejagt\n") == kTree);
  CHECK(converted("(ROOT (S (A 0=a) (B 2==)) ($, 1=,))\ta comment") == "(ROOT (S (A a) ($, ,) (B =)))");
  CHECK(refusal_of("(S (A 0=a) (B 0=b))") == "test:1: tree 1: two words have the position 0");
  for (const char* plain :
       {"(ROOT (S (CD 1) (CD 0)))", "(ROOT (S (X 1=yes) (, ,) (X 0=no)))", "(ROOT (X 2=2))"})
    CHECK(converted(plain) == plain);
}

TEST_CASE("SPMRL's features go to the word") {
  const Sentence sentence = read_tree("(S##_## (N-SB##lem=Igel|case=nom|n=sg## Igel) (N##_## Moos) (## ##))");
  CHECK(to_brackets(sentence) == "(ROOT (S (N Igel) (N Moos) (## ##)))");
  CHECK(sentence.words[0].lemma.view() == "Igel");
  CHECK(sentence.words[0].features.view() == "case=nom|n=sg");
  CHECK(sentence.words[1].features.empty());
}

TEST_CASE("brackets are read as people have typed them") {
  CHECK(converted("\u00A0(S\n\u00A0 (N \u00A0)\u00A0\n\u3000(VP\u00A0(V b)\u00A0))") ==
        "(ROOT (S (N \u00A0) (VP (V b))))");
  CHECK(converted("( (S (V said)\n   ( (S (N a) (V b)) (. .))))") ==
        "(ROOT (S (V said) (S (N a) (V b)) (. .)))");
  CHECK(converted("(SYM :\\))") == "(ROOT (SYM :-RRB-))");
  CHECK(converted("(S (SYM :\\))\n   (SYM :\\())\n(S (SYM \\))") ==
        "(ROOT (S (SYM :-RRB-) (SYM :-LRB-)))(ROOT (S (SYM \\)))");
  CHECK(converted("-1.5e-3\t(S (N a))\n-inf\t(S (N b))") == "(ROOT (S (N a)))(ROOT (S (N b)))");
  CHECK(error_of([] {
          read_corpus("(NP (DT the) (NN ))", {.trees = TreeReading::written});
        }).find("has no word") != std::string::npos);
  CHECK(converted("(NP (DT the) (NN ))", {.trees = TreeReading::fragments}) == "(ROOT (NP (DT the) (NN ↓)))");
  CHECK(converted("(X DT (X JJ ...))", {.trees = TreeReading::fragments}) ==
        "(ROOT (X (DT ↓) (X (JJ ↓) (... ↓))))");
  CHECK(error_of([] {
          read_corpus("(ROOT (NP barn owls))", {.trees = TreeReading::fragments});
        }).find("goes on") != std::string::npos);
  CHECK(refusal_of("(NP (DT the) (NN ))") == "test:1: tree 1: '(NN)' has no word and no children");
  CHECK(refusal_of("(S (NP (N a)))\n   (VP (V b))\n   (. .))") ==
        "test:3: tree 1: the tree has a closing bracket too many");
  CHECK(warnings_of("(S (N a)\n(S (N b)))").find("if they are two trees") != std::string::npos);
}

TEST_CASE("markup that runs into a tree is an error") {
  for (const char* line : {"<s id=1 (S (N b))", "<s id=1 (S (N b)) </s>", "<s id=\"1 (S (SYM >))"})
    CHECK(refusal_of(fmt::format("(S (N a))\n{}\n", line)) ==
          "test:2: tree 2: the markup before this tree has no '>'");
  CHECK(converted("<s text=\"a :( ((b))\" (draft)> (S (N a)) </s>") == "(ROOT (S (N a)))");
}

TEST_CASE("export's fields may be divided by spaces, and a phrase needs children") {
  const std::string text = seed_file("export/owls.export");
  CHECK(converted(replace_all(text, "\t%% the", " %% the")) == converted(text));
  CHECK(converted(replace_all(text, "Mäuse\tNN", "Mäuse NN")) == converted(text));
  CHECK(converted(replace_all(text, "\tSB\t501", "\tSB 501")) == converted(text));
  CHECK(converted(seed_file("export/spaces.export")) == "(ROOT (NP (NE New\u00A0York) (N #911)))");
  CHECK(refusal_of(replace_all(text, "#EOS", "#502\tNP\t--\t--\t501\n#EOS")) ==
        "test:14: tree 1: the phrase #502 has no children");
  CHECK(refusal_of("#BOS 1\na N -- -- 0\n#501 NP -- -- 0\n#EOS 1") ==
        "test:3: tree 1: the phrase #501 has no children");
}

TEST_CASE("TIGER's references are expanded or refused") {
  const std::string text = seed_file("tiger/entities.xml");
  CHECK(converted(text) == "(ROOT (NE Müller) (NE A&B&C) (X &lt;ä))");
  for (const auto& [reference, cause] :
       {std::pair("&#0;", "to no character"), std::pair("&#xD800;", "to no character"),
        std::pair("&#4294967361;", "to no character"), std::pair("&ouml;", "no value"),
        std::pair("&far;", "no value"), std::pair("&self;", "inside itself")}) {
    const std::string message = refusal_of(replace_all(text, "&name;", reference));
    CHECK(message.starts_with("test:10: tree 1: "));
    CHECK(message.find(cause) != std::string::npos);
  }
  CHECK(refusal_of(replace_all(text, "</body>", "&far;</body>")).find("among the sentences") !=
        std::string::npos);

  std::string nested = "<!ENTITY e0 'ha'>";
  for (int level = 1; level < 14; ++level)
    nested += fmt::format("<!ENTITY e{0} '&e{1};&e{1};&e{1};&e{1};&e{1};&e{1};'>", level, level - 1);
  CHECK(refusal_of(replace_all(replace_all(text, "]>", nested + "]>"), "&name;", "&e13;"))
            .ends_with("as the file has"));
}

TEST_CASE("many faults take linear time") {
  constexpr int kFaults = 60'000;
  for (const char* fault :
       {"/* a\n(N a)\n", "<!-- a\n(N a)\n", "(S (N b)\n(N a)\n", "<s (S (N b))\n(N a)\n"}) {
    std::string text;
    for (int i = 0; i < kFaults; ++i) text += fault;
    const auto start = std::chrono::steady_clock::now();
    CHECK(read_corpus(text, {.format = "ptb", .skip_bad = true, .max_depth = 1'000'000}).size() == kFaults);
    CHECK(std::chrono::steady_clock::now() - start < std::chrono::seconds(20));
  }
}

}  // namespace
}  // namespace graft::core

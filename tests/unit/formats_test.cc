#include "base/strings.h"
#include "formats/brackets/bracket_writer.h"
#include "formats/conllu/conllu_writer.h"
#include "platform/files.h"
#include "support.h"

namespace graft::core {
namespace {

std::string sample(const char* name) { return read_file(fmt::format("{}/{}", GRAFT_FUZZ_INPUTS, name)); }

std::string first_tree(std::string_view text, const ReadSettings& settings = {}) {
  return to_brackets(read_corpus(text, settings).sentences().at(0));
}

std::string fault_after_change(const char* name, std::string_view from, std::string_view to) {
  return error_of([&] { read_corpus(replace_all(sample(name), from, to)); });
}

constexpr std::string_view kGermanTree =
    "(ROOT (S (NN Mäuse) (VAFIN hat) ($-LRB- -LRB-) (PPER sie) (VP (VVPP gejagt))) ($. .))";

TEST_CASE("CorpusSearch's names, notes and empty leaves go") {
  const Corpus corpus = read_corpus(sample("brackets/corpus-search.psd"));
  REQUIRE(corpus.size() == 1);
  CHECK(to_brackets(corpus.sentences()[0]) == "(ROOT (IP (VBD flew) (CP (NP (SYM *))) (. .)))");
  CHECK(first_tree("( (S (NN *P) (NP (DT an) (ID badge))))") == "(ROOT (S (NN *P) (NP (DT an) (ID badge))))");
  CHECK(first_tree("( (IP (NP *pro*) (V go)))", {.format = "psd"}) == "(ROOT (IP (V go)))");
}

TEST_CASE("a tree's name may be anywhere beside it, and markup may hold text") {
  for (const char* text :
       {"(ROOT (IP (NP *pro*) (V go)) (ID a,1))", "( (ID\ta,1) (IP (V go)) (METADATA (A b)))",
        "<DOC>\n<DATE>1998-01-01</DATE>\n<!-- (a\nnote -->\n<S ID=1>( (IP (V go)) )</S>"})
    CHECK(first_tree(text) == "(ROOT (IP (V go)))");
}

TEST_CASE("words that look like export's own marks are kept") {
  CHECK(first_tree("#BOS 1\n#2020\tN\t--\t--\t500\n%%\tN\t--\t--\t500\n#500\tNP\t--\t--\t0\n#EOS 1") ==
        "(ROOT (NP (N #2020) (N %%)))");
}

TEST_CASE("line ends may be mixed, and a fault on a long line costs only the trees near it") {
  CHECK(read_corpus("(N a)\n# note\r(N b)\r").size() == 2);
  std::string line;
  for (int i = 0; i < 2000; ++i) line += "(S (N owls) (V hunt)) ";
  CHECK(read_corpus(line + ")", {.skip_bad = true}).size() > 1800);
}

TEST_CASE("lemmas and function tags follow their options") {
  CHECK(first_tree("(S (N ugla-ugla) (, ---) (N Vest-fjarða-vest-firðir) (N -))",
                   {.cleaning = {.lemma_separator = "-"}}) ==
        "(ROOT (S (N ugla) (, -) (N Vest-fjarða) (N -)))");
  const char* text = "(S=2 (NP-SBJ-1 (N a)) (PP:LOC (P b)))";
  CHECK(first_tree(text, {.cleaning = {.keeps_function_tags = true}}) ==
        "(ROOT (S (NP-SBJ (N a)) (PP:LOC (P b))))");
  CHECK(first_tree(text, {.cleaning = {.label_separators = ":"}}) ==
        "(ROOT (S=2 (NP-SBJ-1 (N a)) (PP (P b))))");
  CHECK(first_tree(sample("tiger/owls.xml"), {.cleaning = {.keeps_function_tags = true}}).find("(VP-OC") !=
        std::string::npos);
}

TEST_CASE("TIGER and export attach every word, and count what crossed") {
  const std::string version3 = sample("export/owls.export");
  const std::string bare = version3.substr(version3.find("#BOS"));
  std::string version4;
  for (const std::string_view line : split(bare, "\n")) {
    const size_t tab = std::min(line.find('\t'), line.size());
    version4 += fmt::format("{}\t--{}\n", line.substr(0, tab), line.substr(tab));
  }
  for (const std::string& text : {sample("tiger/owls.xml"), version3, bare, replace_all(bare, "\t", "  "),
                                  version4, "#FORMAT 4\n" + version4}) {
    std::string warning;
    const Corpus corpus =
        read_bytes(text, "test", {}, {.on_warning = [&](const std::string& message) { warning = message; }});
    CHECK(to_brackets(corpus.sentences().at(0)) == kGermanTree);
    CHECK(warning == "test: 1 phrase had crossing branches, which were moved up");
  }
  CHECK(first_tree(kGermanTree) == kGermanTree);
}

TEST_CASE("a malformed graph is named with its place and cause") {
  CHECK(fault_after_change("export/owls.export", "SB\t501\t%%", "SB\t777\t%%") ==
        "test:9: tree 1: the parent '777' is not a phrase of this sentence");
  CHECK(fault_after_change("export/owls.export", "#EOS 1", "") == "test:5: tree 1: the sentence has no #EOS");
  CHECK(fault_after_change("export/owls.export", "S\t--\t--\t0", "S\t--\t--\t500")
            .ends_with("its own descendants"));
  CHECK(fault_after_change("tiger/owls.xml", "\"SB\" idref=\"s1_4", "\"SB\" idref=\"s1_9") ==
        "test:14: tree 1: no node of this sentence has the id 's1_9'");
  CHECK(
      fault_after_change("tiger/owls.xml", "</terminals>", "").starts_with("test:17: the XML is malformed"));
  CHECK(fault_after_change("conllu/owls.conllu", "\t2\tnsubj:", "\t3\tnsubj:") ==
        "test:10: tree 2: the head '3' is not 0 or one of the sentence's 2 words");
  CHECK(fault_after_change("conllu/owls.conllu", "\n\n", "\n").ends_with("must come between sentences"));
}

TEST_CASE("skipping goes on after a bad sentence in every format") {
  for (const auto& [name, from] :
       {std::pair("export/owls.export", "\t500\t"), std::pair("conllu/owls.conllu", "\t0\t")}) {
    const std::string good = sample(name) + "\n\n";
    const int trees = read_corpus(good).size();
    CHECK(read_corpus(fmt::format("{0}{1}{0}", good, replace_all(good, from, "\t999\t")), {.skip_bad = true})
              .size() == 2 * trees);
  }
}

TEST_CASE("CoNLL-U gives its words, and keeps the rest") {
  const std::string text = sample("conllu/owls.conllu");
  const Corpus corpus = read_corpus(text);
  REQUIRE(corpus.size() == 2);
  CHECK(to_brackets(corpus.sentences()[0]) ==
        "(ROOT (root (nsubj (NOUN Owls)) (aux (AUX do)) (advmod (PART n't)) (VERB hunt)))");
  CHECK(to_conllu(corpus.sentences()[0]) + "\n" + to_conllu(corpus.sentences()[1]) == text + "\n");
  CHECK(first_tree(text, {.takes_xpos = true}).ends_with("(VB hunt)))"));
  CHECK(first_tree("1\tHi\t_\tINTJ\t_\t_\t_\t_\t_\t_") == "(ROOT (INTJ Hi))");
  CHECK(to_conllu(read_tree("1 Hi hi I UH _ 0 ROOT 0 ROOT")) == "1\tHi\thi\tI\tUH\t_\t0\tROOT\t_\t_\n");
}

TEST_CASE("brackets become CoNLL-U by the head rules") {
  CHECK(to_conllu(read_tree("(S (NP (DT The) (NN owl)) (VP (VBZ hunts)))")) ==
        "# text = The owl hunts\n"
        "# upos = derived from xpos\n"
        "1\tThe\t_\tDET\tDT\t_\t2\tdep\t_\t_\n"
        "2\towl\t_\tNOUN\tNN\t_\t3\tdep\t_\t_\n"
        "3\thunts\t_\tVERB\tVBZ\t_\t0\troot\t_\t_\n");
}

}  // namespace
}  // namespace graft::core

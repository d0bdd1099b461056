#include <set>

#include "base/strings.h"
#include "support.h"

namespace graft::core {
namespace {

struct Tally {
  std::set<std::string> words;
  int read = 0;
  int reported = 0;
};

Tally tally_of(const std::string& text, std::string_view format) {
  Tally tally;
  const auto count = [&](const std::string& warning) {
    if (warning.starts_with("test: skipped ")) tally.reported += to_number<int>(split(warning)[2]).value();
    if (warning.find("skipped, as it is ambiguous") != std::string::npos) ++tally.reported;
    if (warning.find("if they are two trees") != std::string::npos) ++tally.reported;
  };
  const Corpus corpus = read_bytes(text, "test", {.format = format, .skip_bad = true}, {.on_warning = count});
  tally.read = corpus.size();
  for (const Sentence& sentence : corpus.sentences()) {
    for (const Word& word : sentence.words) tally.words.insert(word.form);
  }
  return tally;
}

// The tree with each character lost, with each of `marks` put in at each place, and cut short at each place.
// The first `head` and the last `tail` characters stay. No mark starts a line, where it could be a tree of
// its own.
std::vector<std::string> damage(const std::string& tree, std::string_view marks, size_t head, size_t tail) {
  std::vector<std::string> all;
  for (size_t at = head; at + tail < tree.size(); ++at) {
    all.push_back(std::string(tree).erase(at, 1));
    const bool is_indentation =
        at > 0 && is_blank(std::string_view(tree).substr(0, at).substr(tree.rfind('\n', at - 1) + 1));
    for (const char mark : is_indentation ? "" : marks) all.push_back(std::string(tree).insert(at, 1, mark));
    if (at > 0) all.push_back(tree.substr(0, at) + tree.substr(tree.size() - tail));
  }
  return all;
}

struct Layout {
  std::string_view format;
  std::string tree;  // with WORD for a word that tells the trees apart
  std::string_view marks;
  size_t head;
  size_t tail;
};

// Whatever happens to one tree, or to two neighbours, the others are read and the count is right.
void check_every_tree_is_counted(const Layout& layout) {
  const auto named = [&](const std::string& tree, const char* word) {
    return replace_all(tree, "WORD", word);
  };
  const std::vector<std::string> damaged = damage(layout.tree, layout.marks, layout.head, layout.tail);
  for (size_t index = 0; index < damaged.size(); ++index) {
    for (const std::string& neighbour : {layout.tree, damaged[(7 * index + 3) % damaged.size()]}) {
      const std::string text = named(layout.tree, "first") + named(damaged[index], "b") +
                               named(neighbour, "c") + named(layout.tree, "last");
      INFO(text);
      const Tally tally = tally_of(text, layout.format);
      CHECK(tally.read + tally.reported == 4);
      CHECK((tally.words.contains("first") && tally.words.contains("last")));
      CHECK((neighbour != layout.tree || tally.words.contains("c")));
    }
  }
}

TEST_CASE("every bracketed tree is read or counted") {
  for (const Layout& layout : std::vector<Layout>{
           {"ptb", "(ROOT (S (NP (N WORD)) (VP (V go))))\n", "() x", 6, 1},
           {"ptb", "(S (NP (N WORD)) (VP (V go)))\n", "() x", 3, 1},
           {"ptb", "( (S (NP (N WORD))\n     (VP (V go))\n     (. .)) )\n\n", "()x", 3, 2},
           {"ptb", "<s id=1> (S (NP (N WORD)) (V go))\n", "()", 12, 1},
           {"ptb", "-2.5\t(S (NP (N WORD)) (V go))\n", "()", 8, 1},
           {"ptb", "(S (VP (N 0=WORD) (V 2=go)) (A 1=a))\n", "()1", 3, 1},
       })
    check_every_tree_is_counted(layout);
}

TEST_CASE("every sentence of export, XLE and tagged text is read or counted") {
  const std::string sentence =
      "#BOS 1\nWORD\tN\t--\tSB\t500\ngo\tV\t--\tHD\t500\n#500\tS\t--\t--\t0\n#EOS 1\n";
  check_every_tree_is_counted({"export", sentence, "\t #5\n", 0, 7});
  check_every_tree_is_counted({"export", sentence, "\t #5", 7, 1});
  check_every_tree_is_counted({"xle",
                               "fstructure('a', [], [], [], [],\n [cf(1,subtree(1,'N',-,2)),\n"
                               "  cf(1,terminal(2,'WORD',[]))]).\n",
                               "'([,%", 11, 1});
  check_every_tree_is_counted({"tagged", "WORD/N go/V\n", " /", 0, 1});
}

TEST_CASE("every graph of TIGER is read or counted, unless the whole XML is refused") {
  const std::string graph =
      R"(<s><graph><terminals><t id="1" word="a" pos="N"/></terminals><nonterminals>)"
      R"(<nt id="2" cat="S"><edge label="HD" idref="1"/></nt></nonterminals></graph></s>)";
  for (const std::string& damaged : damage(graph, "x&", 0, 0)) {
    const std::string text = fmt::format("<corpus>{0}{1}{0}</corpus>", graph, damaged);
    INFO(text);
    Tally tally;
    const std::string error = error_of([&] { tally = tally_of(text, "tiger"); });
    CHECK((tally.read + tally.reported == 3 || error.starts_with("test:1: the XML is malformed")));
  }
}

TEST_CASE("trees that follow an unclosed one are read, however they are laid out") {
  for (const char* text : {"(S (N a))\n(X Rui\n  (S (N b))\n\n  (S (N c))\n\n(S (N d))",
                           "(S (N a))\n(S (N Rui)\n(NP (N b))\n(VP (N c))\n(S (N d))",
                           "(ROOT (N a)) (ROOT (N Rui) (ROOT (N b)) (ROOT (N c)) (ROOT (N d))",
                           "(S (N a))\nRui (S (N x)) (S (N b)) (S (N c))\n(S (N d))"}) {
    INFO(std::string(text));
    const Tally tally = tally_of(text, "ptb");
    CHECK(tally.words == std::set<std::string>{"a", "b", "c", "d"});
    CHECK(tally.reported == 1);
  }
  std::string line;
  for (int i = 0; i < 500; ++i) line += "(S (N owls) (V hunt)) ";
  const Tally tally = tally_of(line + ")", "ptb");
  CHECK(tally.read + tally.reported == 500);
}

}  // namespace
}  // namespace graft::core

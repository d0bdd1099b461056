#include <cmath>
#include <map>

#include "support.h"

namespace graft {
namespace {

using Integers = std::vector<int32_t>;
using Texts = std::vector<std::string_view>;
using namespace std::string_literals;

// A column must equal what the calls for one token or one node give, which the test collects here.
struct ExpectedColumns {
  std::map<std::string, Integers> integers;
  std::map<std::string, std::vector<double>> reals;
  std::map<std::string, std::vector<std::string>> texts;

  void add(const std::string& name, std::optional<size_t> number) {
    integers[name].push_back(number ? static_cast<int32_t>(*number) : -1);
  }

  void add_tokens(Tree tree) {
    const std::vector<Dependency> arcs = tree.dependencies();
    add("tree.token_count", tree.token_count());
    for (size_t i = 0; i < tree.token_count(); ++i) {
      texts["token.text"].emplace_back(tree.token(i).text);
      add("token.begin", tree.token(i).offsets.begin);
      add("token.end", tree.token(i).offsets.end);
      add("token.head", arcs[i].head);
      texts["token.relation"].emplace_back(arcs[i].relation);
    }
  }

  void add_tree(Tree tree) {
    const auto index_of = [](std::optional<Node> node) {
      return node ? std::optional(node->index()) : std::nullopt;
    };
    texts["tree.ptb"].push_back(tree.write("ptb"));
    texts["tree.exact"].push_back(tree.write("exact"));
    add("tree.situation", tree.situation());
    add("tree.node_count", tree.node_count());
    add_tokens(tree);
    const std::vector<Head> heads = tree.heads();
    for (size_t i = 0; i < tree.node_count(); ++i) {
      const Node node = tree.node(i);
      texts["node.label"].emplace_back(node.label());
      if (node.children().empty()) texts["token.tag"].emplace_back(node.label());
      add("node.parent", index_of(node.parent()));
      add("node.first_token", node.span().begin);
      add("node.end_token", node.span().end);
      add("node.begin", node.offsets().begin);
      add("node.end", node.offsets().end);
      add("node.head_child", index_of(heads[i].child));
      add("node.head_token", heads[i].token);
    }
  }

  void add_parse(const Parse& parse) {
    add("sentence.tree_count", parse.count());
    for (size_t rank = 0; rank < parse.count(); ++rank) {
      const Tree tree = parse.tree(rank);
      add_tree(tree);
      reals["tree.score"].push_back(parse.score(rank));
      reals["tree.log_probability"].push_back(parse.log_probability());
      add("tree.fallback", parse.fallback());
      add("tree.fragment_count", parse.fragments(rank).size());
      for (const std::string& fragment : parse.fragments(rank)) texts["fragment.text"].push_back(fragment);
      for (size_t i = 0; i < tree.node_count(); ++i) {
        reals["node.confidence"].push_back(tree.node(i).confidence());
        add("node.fragment", parse.derivation(tree.node(i), rank).fragment);
        add("node.subsymbol", parse.derivation(tree.node(i), rank).subsymbol);
      }
    }
  }

  // Asks `export_column` for each column alone, so that none can rely on another's work.
  void check(const std::function<Columns(const std::string&)>& export_column) const {
    for (const auto& column : integers)
      CHECK_MESSAGE(export_column(column.first).integers(0) == column.second, column.first);
    for (const auto& column : reals)
      CHECK_MESSAGE(export_column(column.first).reals(0) == column.second, column.first);
    for (const auto& column : texts) {
      const Columns columns = export_column(column.first);
      CHECK_MESSAGE(columns.texts(0) == Texts(column.second.begin(), column.second.end()), column.first);
    }
  }
};

std::string refusal_of_packed(const std::string& bytes) {
  const auto [status, message] = failure_of([&] { sample_model().parse_packed(bytes, "tree.ptb"); });
  return status == GRAFT_INVALID_ARGUMENT ? message : "not refused";
}

TEST_CASE("exported parses hold what the calls for single nodes give") {
  const Options options{{"kbest", "3"}, {"derivation", "true"}};
  PackedSentences packed;
  ExpectedColumns expected;
  packed.start_text("The old owl  sees the café.").start_text("");
  expected.add_parse(sample_model().parse("The old owl  sees the café.", options));
  expected.add_parse(sample_model().parse("", options));
  packed.start_tokens().token("Owls").token("hunt").tag("NN").token("mice");
  expected.add_parse(
      sample_model().parse(Sentence::from_tagged({"Owls", "hunt", "mice"}, {"", "NN", ""}), options));
  REQUIRE(expected.integers["sentence.tree_count"] == Integers{3, 1, 3});
  expected.check([&](const std::string& name) {
    return sample_model().parse_packed(packed.bytes(), name, GRAFT_UNIT_BYTES, options);
  });
}

TEST_CASE("a range of a corpus is exported, with nothing in the columns that only a parse has") {
  ExpectedColumns expected;
  for (size_t i = 5; i < 25; ++i) expected.add_tree(sample_corpus()[i]);
  expected.check([](const std::string& name) { return sample_corpus().export_trees(5, 20, name); });

  const Columns columns =
      sample_corpus().export_trees(0, 1,
                                   "tree.score tree.log_probability tree.fallback tree.fstructure "
                                   "node.fragment sentence.status fragment.text");
  CHECK(std::isnan(columns.reals(0).at(0)));
  CHECK(std::isnan(columns.reals(1).at(0)));
  CHECK(columns.integers(2) == Integers{GRAFT_FALLBACK_NONE});
  CHECK(columns.texts(3) == Texts{""});
  CHECK(columns.integers(4) == Integers(sample_corpus()[0].node_count(), -1));
  CHECK(columns.integers(5).empty());
  CHECK(columns.texts(6).empty());

  const size_t size = sample_corpus().size();
  CHECK(sample_corpus().export_trees(size, 0, "node.parent").integers(0).empty());
  CHECK(failure_of([&] { sample_corpus().export_trees(size, 1, ""); }).first == GRAFT_INVALID_ARGUMENT);
  CHECK(failure_of([&] { sample_corpus().export_trees(2, SIZE_MAX, ""); }).first == GRAFT_INVALID_ARGUMENT);
}

TEST_CASE("offsets count bytes, UTF-16 units or code points") {
  PackedSentences packed;
  packed.start_text("é  🦉 猫").start_tokens().token("🦉").token("a");
  const auto check = [&](graft_unit unit, const Integers& begins, const Integers& ends) {
    const Columns columns = sample_model().parse_packed(
        packed.bytes(), "tree.text token.begin token.end node.end", unit, {{"input", "tokens"}});
    CHECK(columns.texts(0) == Texts{"é  🦉 猫", "🦉 a"});
    CHECK(columns.integers(1) == begins);
    CHECK(columns.integers(2) == ends);
    CHECK(columns.integers(3).at(0) == ends[2]);
  };
  check(GRAFT_UNIT_BYTES, {0, 4, 9, 0, 5}, {2, 8, 12, 4, 6});
  check(GRAFT_UNIT_UTF16, {0, 3, 6, 0, 3}, {1, 5, 7, 2, 4});
  check(GRAFT_UNIT_CODE_POINTS, {0, 3, 5, 0, 2}, {1, 4, 6, 1, 3});
}

TEST_CASE("the text of a sentence that came as JSON is its tokens") {
  const Columns columns =
      sample_model().parse_packed(PackedSentences().start_text(R"({"tokens":["é","hunt"]})").bytes(),
                                  "tree.text token.begin", GRAFT_UNIT_UTF16, {{"input", "json"}});
  CHECK(columns.texts(0) == Texts{"é hunt"});
  CHECK(columns.integers(1) == Integers{0, 2});
}

TEST_CASE("a sentence that fails has its own status, and leaves the others alone") {
  PackedSentences packed;
  packed.start_text("bad \xFF").start_text("Owls hunt.").start_tokens().token("a").tag("no such tag");
  packed.start_text("Owls hunt.").require({2, 1}).start_text("Mice hide.");
  const Columns columns = sample_model().parse_packed(
      packed.bytes(), "sentence.status sentence.tree_count sentence.message tree.text");
  CHECK(columns.integers(0) ==
        Integers{GRAFT_INVALID_DATA, GRAFT_OK, GRAFT_INVALID_DATA, GRAFT_INVALID_ARGUMENT, GRAFT_OK});
  CHECK(columns.integers(1) == Integers{0, 1, 0, 0, 1});
  CHECK(columns.texts(2).at(0) == "the byte 0xFF at offset 4 is not UTF-8");
  CHECK(columns.texts(2).at(1).empty());
  CHECK(columns.texts(3) == Texts{"Owls hunt.", "Mice hide."});
}

TEST_CASE("a packed sentence carries its constraints") {
  const auto brackets = [](const PackedSentences& packed) {
    return sample_model().parse(Sentence::from_packed(packed.bytes())).write();
  };
  const auto owl = [] { return PackedSentences().start_text("The owl hunts mice."); };
  CHECK(brackets(owl()).find("(NP (DT The) (NN owl))") != std::string::npos);
  CHECK(brackets(owl().forbid({0, 2})).find("(NP (DT The) (NN owl))") == std::string::npos);
  CHECK(brackets(owl().require({0, 2}, "PP")).find("(PP ") != std::string::npos);
  CHECK(failure_of([&] { brackets(owl().start_tokens()); }).second ==
        "the bytes hold 2 sentences, and not one");
  CHECK(failure_of([&] { brackets(PackedSentences().start_tokens().token("")); }).first ==
        GRAFT_INVALID_DATA);
}

TEST_CASE("packed sentences have the layout that the header gives, and malformed records are refused") {
  const std::string owls = "\1\0\0\0\0\0\0\0\2\0\0\0\4\0\0\0Owls"s;
  CHECK(PackedSentences().start_tokens().token("Owls").bytes() == owls);
  for (size_t size = 9; size < owls.size(); ++size)
    CHECK(refusal_of_packed(owls.substr(0, size)) == "the record at offset 8 is cut short");
  CHECK(refusal_of_packed(owls + "\6\0\0\0\0\0\0\0"s) == "the record at offset 20 is of an unknown kind");
  CHECK(refusal_of_packed("\0\0\0\0\xFF\xFF\xFF\xFF"s).ends_with("has a negative size"));
  CHECK(refusal_of_packed("\1\0\0\0\1\0\0\0a"s).ends_with("must have no content"));
  // The constraint's end would be read from the next record.
  CHECK(refusal_of_packed(owls + "\4\0\0\0\4\0\0\0\0\0\0\0"s + owls).ends_with("offset 20 is cut short"));
  CHECK(refusal_of_packed(PackedSentences().token("a").bytes()).ends_with("outside a sentence of tokens"));
  CHECK(refusal_of_packed(PackedSentences().start_text("a").token("a").bytes())
            .ends_with("outside a sentence of tokens"));
  CHECK(
      refusal_of_packed(PackedSentences().start_tokens().tag("NN").bytes()).ends_with("no token before it"));
  CHECK(refusal_of_packed(PackedSentences().forbid({0, 1}).bytes()).ends_with("no sentence before it"));
  CHECK(refusal_of_packed(owls + PackedSentences().tag("N\0N"s).bytes()).ends_with("in its tag or label"));
}

TEST_CASE("packed sentences with any one byte damaged are parsed or refused") {
  const std::string whole = PackedSentences()
                                .start_text("Hi")
                                .forbid({0, 1})
                                .start_tokens()
                                .token("a")
                                .tag("DT")
                                .require({0, 1}, "NP")
                                .bytes();
  for (size_t at = 0; at < whole.size(); ++at) {
    for (const char byte : {'\0', '\1', '\3', '\5', '\x7F', '\xFF'}) {
      std::string damaged = whole;
      damaged[at] = byte;
      const graft_status status =
          failure_of([&] { sample_model().parse_packed(damaged, "tree.text node.end"); }).first;
      CHECK((status == GRAFT_OK || status == GRAFT_INVALID_ARGUMENT));
    }
  }
}

TEST_CASE("columns come in the order of their names, and a wrong name, type or unit is an error") {
  const Columns columns = sample_corpus().export_trees(0, 1, " node.label  tree.node_count node.label");
  CHECK(columns.count() == 3);
  CHECK(columns.texts(2).at(0) == "ROOT");
  CHECK(columns.integers(1) == Integers{static_cast<int32_t>(columns.texts(0).size())});
  CHECK(failure_of([&] { columns.reals(1); }).first == GRAFT_INVALID_ARGUMENT);
  CHECK(failure_of([&] { columns.integers(3); }).first == GRAFT_INVALID_ARGUMENT);
  CHECK(failure_of([] {
          sample_corpus().export_trees(0, 1, "node.colour");
        }).second.ends_with("no column 'node.colour'"));
  CHECK(failure_of([] { sample_corpus().export_trees(0, 1, "", static_cast<graft_unit>(3)); }).first ==
        GRAFT_INVALID_ARGUMENT);
}

TEST_CASE("a document is split into passages with offsets in the caller's unit") {
  const std::string document = "The 🦉 hunts.  Mice\nhide.\n\nA\0title"s;
  const Columns columns =
      sample_model().split(document, "passage.text passage.begin passage.end", GRAFT_UNIT_UTF16,
                           {{"input", "tokens"}, {"encoding", "UTF-16"}});
  CHECK(columns.texts(0) == Texts{"The 🦉 hunts.", "Mice\nhide.", "A\0title"s});
  CHECK(columns.integers(1) == Integers{0, 15, 27});
  CHECK(columns.integers(2) == Integers{13, 25, 34});
  CHECK(sample_model().split("", "passage.end").integers(0).empty());
  CHECK(failure_of([] { sample_model().split("Owls \xFF hunt.", ""); }).first == GRAFT_INVALID_DATA);
}

TEST_CASE("parsing packed sentences and splitting can be cancelled") {
  Monitor monitor;
  monitor.cancel();
  const std::string packed = PackedSentences().start_text("Owls hunt.").bytes();
  CHECK(failure_of([&] { sample_model().parse_packed(packed, "", GRAFT_UNIT_BYTES, {}, monitor); }).first ==
        GRAFT_CANCELLED);
  CHECK(failure_of([&] { sample_model().split("Owls hunt.", "", GRAFT_UNIT_BYTES, {}, monitor); }).first ==
        GRAFT_CANCELLED);
}

}  // namespace
}  // namespace graft

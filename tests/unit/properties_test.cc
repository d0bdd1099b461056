#include <rapidcheck.h>

#include <sstream>

#include "../fuzz/targets.h"
#include "constituency/grammar/binarise.h"
#include "formats/brackets/bracket_writer.h"
#include "formats/conllu/conllu_writer.h"
#include "pipeline/model_file.h"
#include "support.h"
#include "syntax/clean.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// With a fixed seed, so that a failure comes again.
template <class Property>
void check_property(int runs, Property&& property) {
  const rc::detail::TestResult result =
      rc::detail::checkTestable(std::forward<Property>(property), rc::detail::TestMetadata(),
                                rc::detail::TestParams{.seed = 1, .maxSuccess = runs});
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  CHECK_MESSAGE(result.is<rc::detail::SuccessResult>(), message.str());
}

std::string any_text(const std::u32string& alphabet) {
  return encode(*rc::gen::nonEmpty(rc::gen::container<std::u32string>(rc::gen::elementOf(alphabet))));
}

Sentence any_tree() {
  const auto label = [] { return *rc::gen::element<std::string>("A", "B", "$(", "É"); };
  SentenceBuilder builder;
  int depth = 1;
  builder.open("ROOT");
  for (const int step : *rc::gen::container<std::vector<int>>(rc::gen::inRange(0, 3))) {
    if (step == 0) builder.open(label());
    if (step == 1) builder.add_word(label(), any_text(U"a(#)<\\\"é🦉\u00A0*"));
    if (step == 2 && depth > 1) builder.close();
    depth += step == 0 ? 1 : -static_cast<int>(step == 2 && depth > 1);
  }
  builder.add_word("A", "end");
  for (; depth > 0; --depth) builder.close();
  return clean(std::move(builder).finish(), {});
}

TEST_CASE("any tree reads back from its brackets, and from its binarisation") {
  check_property(100, [] {
    const Sentence tree = any_tree();
    RC_ASSERT(to_brackets(read_tree(to_brackets(tree))) == to_brackets(tree));
    const BinarisedTreebank treebank =
        binarise({&tree, 1}, *rc::gen::element(Branching::left, Branching::right));
    RC_ASSERT(to_brackets(unbinarise(treebank.trees[0], treebank.coarse, tree.words)) == to_brackets(tree));
  });
}

TEST_CASE("any dependency tree keeps its words in order, and a projective one its heads") {
  check_property(100, [] {
    // Head rules give a projective tree.
    const std::string written = to_conllu(any_tree());
    Sentence tree = read_tree(written);
    RC_ASSERT(to_conllu(tree) == written);
    tree.supplement.reset();
    tree.dependencies = {};
    RC_ASSERT(to_conllu(tree) == written);

    std::string crossing;
    const int length = *rc::gen::inRange(1, 12);
    for (int word = 1; word <= length; ++word)
      crossing += fmt::format("{0}\tw{0}\t_\tX\t_\t_\t{1}\tdep\t_\t_\n", word, *rc::gen::inRange(0, word));
    const std::vector<Word> tokens = read_tree(crossing).words;
    RC_ASSERT(size_of(tokens) == length);
    for (int word = 1; word <= length; ++word) RC_ASSERT(tokens[word - 1].form == fmt::format("w{}", word));
  });
}

TEST_CASE("any text's offsets slice to its tokens") {
  check_property(200, [] {
    run_fuzz_target("text", any_text(U"aAn't .,-/@:1\r\n\"’…é\u0301🦉\u200D\u00A0猫。"));
  });
}

TEST_CASE("any model parses as it did before it was saved") {
  check_property(10, [] {
    Corpus corpus;
    for (int i = 0; i < 3; ++i) corpus.add(any_tree(), "test", 1);
    const auto model =
        train_with(corpus, "cycles=1 split-iterations=2 merge-iterations=2 sweeps=3 threads=1 method=" +
                               *rc::gen::element<std::string>("pcfg", "latent", "tsg", "sr-tsg"));
    const std::string file = write_model(*model);
    const auto loaded = read_model(file, "test");
    RC_ASSERT(write_model(*loaded) == file);
    const std::vector<Word>& sentence = corpus.sentences()[0].words;
    RC_ASSERT(to_brackets(parse_with(*loaded, sentence, {}, {}).best()) ==
              to_brackets(parse_with(*model, sentence, {}, {}).best()));
  });
}

}  // namespace
}  // namespace graft::core

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>

#include "formats/brackets/bracket_writer.h"
#include "induction/dmv/dmv_parser.h"
#include "induction/hdp_pcfg/hdp_pcfg_parser.h"
#include "induction/hdp_pcfg/hdp_pcfg_posterior.h"
#include "induction/u_dop/u_dop_parser.h"
#include "induction/word_classes.h"
#include "support.h"
#include "syntax/phrases.h"

namespace graft::core {
namespace {

// A binary tree over letters, with all its fragments written out.
struct Bracketing {
  std::vector<Phrase> phrases;
  std::map<std::string, std::vector<const Bracketing*>> tops;  // each with the subtrees that it leaves open
  const Bracketing* left = nullptr;
  const Bracketing* right = nullptr;
};

class AllBracketings {
 public:
  explicit AllBracketings(const std::string& word) {
    const int length = size_of(word);
    for (int begin = 0; begin < length; ++begin)
      trees_[{begin, begin + 1}] = {{.tops = {{word.substr(begin, 1), {}}}}};
    for (int width = 2; width <= length; ++width) {
      for (int begin = 0; begin + width <= length; ++begin) {
        for (int split = begin + 1; split < begin + width; ++split) join(begin, split, begin + width);
      }
    }
    whole = &trees_[{0, length}];
  }

  const std::vector<Bracketing>* whole;

 private:
  void join(int begin, int split, int end) {
    const auto options = [](const Bracketing& child) {
      auto tops = child.tops;
      if (child.left != nullptr) tops["_"] = {&child};
      return tops;
    };
    for (const Bracketing& left : trees_[{begin, split}]) {
      for (const Bracketing& right : trees_[{split, end}]) {
        Bracketing tree{{{begin, end}}, {}, &left, &right};
        for (const Bracketing* child : {&left, &right})
          tree.phrases.insert(tree.phrases.end(), child->phrases.begin(), child->phrases.end());
        for (const auto& [first, first_open] : options(left)) {
          for (const auto& [second, second_open] : options(right)) {
            auto& open = tree.tops[fmt::format("({}{})", first, second)] = first_open;
            open.insert(open.end(), second_open.begin(), second_open.end());
          }
        }
        trees_[{begin, end}].push_back(std::move(tree));
      }
    }
  }

  std::map<std::pair<int, int>, std::vector<Bracketing>> trees_;
};

// Bod's DOP1 over a list of every fragment of every tree.
struct ListedUDop {
  void count(const Bracketing& tree, int root) {
    if (tree.left == nullptr) return;
    for (const auto& [fragment, open] : tree.tops) ++counts[root][fragment], ++totals[root];
    count(*tree.left, 0);
    count(*tree.right, 0);
  }
  double probability(const Bracketing& tree, int root) {
    double sum = 0;
    for (const auto& [fragment, open] : tree.tops) {
      double product = counts[root][fragment] / totals[root];
      for (const Bracketing* below : open) product *= probability(*below, 0);
      sum += product;
    }
    return sum;
  }

  std::array<std::map<std::string, double>, 2> counts;
  std::array<double, 2> totals{};
};

Corpus plain_sentences(std::string_view text) { return read_corpus(text, {.format = "tokens"}); }

// In the most probable parse.
bool has_span(const Model& model, std::string_view sentence, int begin, int end) {
  const Tree tree = parse_with(model, split_tokens(sentence), {{Decoder::rerank}}, {}).best().tree;
  return std::ranges::any_of(tree.nodes,
                             [&](const Tree::Node& node) { return node.begin == begin && node.end == end; });
}

TEST_CASE("the packed U-DOP grammar agrees with a list of all fragments of all trees") {
  ListedUDop listed;
  std::string text;
  for (const std::string word : {"abcab", "bca", "ab", "cabbca", "abc", "bca"}) {
    const AllBracketings all(word);
    for (const Bracketing& tree : *all.whole) listed.count(tree, 1);
    text += fmt::format("{}\n", fmt::join(word, " "));
  }
  const auto model = train_with(
      plain_sentences(text), "method=u-dop terminals=words estimator=relative-frequency rule-share=0.0001");
  UDopGrammar grammar = model->find<UDopParser>()->grammar();
  grammar.rule_share = 1e-20F;
  const UDopParser parser(model->find<UDopParser>()->alphabet(), grammar);
  for (const std::string word : {"abc", "cabca", "bbcabab"}) {
    Terminals string;
    for (const char letter : word) string.push_back(letter - 'a');
    const AllBracketings all(word);
    Square<double> masses(size_of(word));
    double total = 0;
    for (const Bracketing& tree : *all.whole) {
      const double probability = listed.probability(tree, 1);
      CHECK(std::exp(parser.score_structure(string, {.phrases = tree.phrases})) ==
            doctest::Approx(probability).scale(1e-12).epsilon(1e-4));
      total += probability;
      for (const Phrase& phrase : tree.phrases) masses(phrase.begin, phrase.end) += probability;
    }
    CHECK(parser.score_string(string, {}, {}) == doctest::Approx(std::log(total)));
    const SpanPosteriors span_posteriors =
        parser.span_posteriors(string, {.derivations = 100000}, {}).value();
    for (int end = 2; end <= size_of(word); ++end) {
      for (int begin = 0; begin + 1 < end; ++begin)
        CHECK(span_posteriors.posteriors(begin, end) ==
              doctest::Approx(masses(begin, end) / total).epsilon(1e-4));
    }
  }
}

TEST_CASE("U-DOP finds 'the dog' from two sentences, as in Bod 2007") {
  const auto model =
      train_with(plain_sentences("watch the dog\nthe dog barks\n"), "method=u-dop terminals=words");
  CHECK(has_span(*model, "watch the dog", 1, 3));
  CHECK(has_span(*model, "the dog barks", 0, 2));
}

TEST_CASE("U-DOP makes 'swimming in rivers' the subject, as in Bod 2007") {
  const auto model = train_with(
      plain_sentences(
          "swimming in rivers is dangerous\nswimming together is fun\nhe likes swimming in rivers\n"),
      "method=u-dop terminals=words estimator=relative-frequency");
  CHECK(has_span(*model, "swimming in rivers is dangerous", 0, 3));
}

TEST_CASE("a rank sum prefers frequent fragments to a shorter derivation") {
  const auto model = train_with(plain_sentences("a b c\na b d\na b e\nc a b\nd a b\nb a e\n"),
                                "method=u-dop terminals=words");
  const auto ranked = [&](int candidates) {
    return parse_with(*model, split_tokens("e a b"), {{Decoder::shortest_derivation, 1, candidates}}, {})
        .analyses[0]
        .score;
  };
  CHECK(ranked(100) >= ranked(1));
  const auto score = [&](const char* text) {
    return model->score_sentence(task_of(split_tokens(text)), {{Decoder::shortest_derivation}}, {});
  };
  CHECK(score("c a b") > score("b c a"));
  CHECK(score("c a b") == std::round(score("c a b")));
}

TEST_CASE("sentences are generated as often as the model scores them") {
  const Corpus corpus = read_corpus(
      "(S (a a) (b b))\n(S (a a) (X (b b) (a a)))\n(S (b b))\n(S (X (a a) (b b)) (X (a a) (b b)))\n(S (a a) "
      "(b b))\n");
  for (const char* method :
       {"method=dmv iterations=2 added-count=1", "method=tsg-dmv sweeps=20 min-fragment-count=0",
        "method=u-dop rule-share=0.3", "method=uml-dop", "method=hdp-pcfg truncation=3 iterations=5",
        "method=pcfg", "method=tsg sweeps=20", "method=dop stage-cycles=0"}) {
    CAPTURE(method);
    const auto model = train_with(corpus, method);
    const Corpus drawn = model->generator().generate(nullptr, {.count = 20000, .most_words = 3}, {});
    std::map<std::string, std::pair<double, double>> seen;  // by tree: its count and probability
    for (const Sentence& tree : drawn.sentences()) {
      std::string shape = to_brackets(tree);  // a score sums over the symbols that `hdp-pcfg` numbers
      std::erase_if(shape, [](char character) { return character >= '0' && character <= '9'; });
      auto& [count, probability] = seen[shape];
      if (++count == 1) probability = std::exp(score_with(*model, tree));
    }
    // A treebank's lexicon keeps some probability for unseen words, which are not drawn.
    const double tolerance = model->find<ConstituencyParser>() != nullptr ? 0.1 : 0.015;
    double total = 0;
    for (const auto& [tree, figures] : seen) total += figures.second;
    for (const auto& [tree, figures] : seen)
      CHECK(std::abs(figures.first / drawn.size() - figures.second / total) < tolerance);
  }
}

TEST_CASE("mean-field never lowers the bound of the HDP-PCFG over strings") {
  StringSet data{train_with(sample_corpus(), "method=dmv iterations=1")->find<DmvParser>()->alphabet()};
  for (const Sentence& tree : gsl::span(sample_corpus().sentences()).first(40))
    data.strings.push_back(data.alphabet.read({{tree.words}}).terminals);
  Random random(1);
  HdpPcfgPosterior posterior(data, 4, {1, 1, 1, 4}, random);
  double last = -HUGE_VAL;
  for (int iteration = 0; iteration < 25; ++iteration) {
    const double bound = posterior.recount(posterior.grammar(true), 2, {});
    CHECK(bound > std::exchange(last, bound) - 1e-3);
    posterior.improve_top_level();
  }
}

TEST_CASE("the state chart's posteriors are those of its trees") {
  const auto model = train_with(sample_corpus(), "method=hdp-pcfg truncation=3 iterations=4 longest=5");
  const HdpPcfgParser& parser = *model->find<HdpPcfgParser>();
  const Terminals string{3, 1, 4, 1, 5};
  const AllBracketings all("abcde");
  const double total = parser.score_string(string, {}, {});
  Square<double> masses(5);
  for (const Bracketing& tree : *all.whole) {
    for (const Phrase& phrase : tree.phrases)
      masses(phrase.begin, phrase.end) +=
          std::exp(parser.score_structure(string, {.phrases = tree.phrases}) - total);
  }
  const SpanPosteriors span_posteriors = parser.span_posteriors(string, {}, {}).value();
  CHECK(masses(0, 5) == doctest::Approx(1));
  for (int begin = 0; begin < 3; ++begin)
    CHECK(span_posteriors.posteriors(begin, begin + 3) == doctest::Approx(masses(begin, begin + 3)));
}

TEST_CASE("words that have the same neighbours get the same class") {
  Random random(5);
  std::vector<int> words, starts{0};
  for (int sentence = 0; sentence < 200; ++sentence) {
    for (const int place : {0, 1, 2}) words.push_back(3 * place + random.below(3));
    starts.push_back(size_of(words));
  }
  const std::vector<int> classes = induce_classes(words, starts, 3, {});
  CHECK(std::set(classes.begin(), classes.end()).size() == 3);
  for (int word = 0; word < 9; ++word) CHECK(classes[word] == classes[word - word % 3]);
}

}  // namespace
}  // namespace graft::core

#include <set>

#include "constituency/constituency_parser.h"
#include "formats/brackets/bracket_writer.h"
#include "problem.h"

namespace graft::core {
namespace {

using Brackets = std::vector<std::tuple<std::string, int, int>>;

// The nodes of the unbinarised tree, in postorder.
Brackets brackets_of(const CoarseGrammar& coarse, const ListedTree& tree) {
  Brackets brackets;
  for (const AnchoredRule& rule : tree.rules) {
    if (rule.rule == Forest::kNoRule || coarse.is_intermediate(rule.symbol)) continue;
    if (rule.rule != Forest::kWord) {
      const gsl::span<const int> chain = coarse.chain(rule.rule);
      for (auto symbol = chain.rbegin(); symbol != chain.rend(); ++symbol)
        brackets.emplace_back(coarse.labels[*symbol], rule.begin, rule.end);
    }
    brackets.emplace_back(coarse.labels[rule.symbol], rule.begin, rule.end);
  }
  return brackets;
}

// With each repeat of a bracket made distinct.
Brackets numbered(Brackets brackets) {
  for (auto bracket = brackets.begin(); bracket != brackets.end(); ++bracket) {
    while (std::find(brackets.begin(), bracket, *bracket) != bracket) std::get<0>(*bracket) += "'";
  }
  return brackets;
}

// A problem's trees, each with its brackets, and a parser for its refined grammar.
struct Reference {
  explicit Reference(const Problem& source, int members = 1)
      : problem(source),
        trees(list_trees(source.data.coarse, source.refined, source.lattice)),
        posteriors(posteriors_of(trees)),
        parser({.coarse = source.data.coarse,
                .lexicon = source.data.lexicon,
                .members = std::vector(members, source.refined)}) {
    for (const ListedTree& tree : trees) by_brackets[brackets_of(source.data.coarse, tree)] = &tree;
    const double total = total_of(trees);
    for (const auto& [brackets, tree] : by_brackets) {
      for (const auto& bracket : numbered(brackets)) bracket_posteriors[bracket] += tree->sums[0] / total;
    }
  }

  const ListedTree& find(const Sentence& sentence) const {
    const Tree& parse = sentence.tree;
    Brackets brackets;
    parse.walk([](int) {},
               [&](int node) {
                 brackets.emplace_back(parse.nodes[node].label, parse.nodes[node].begin,
                                       parse.nodes[node].end);
               });
    return *by_brackets.at(brackets);
  }

  double objective(Decoder decoder, const ListedTree& tree) const {
    if (decoder == Decoder::viterbi) return std::log(tree.bests[0]) + problem.lattice.log_scale;
    if (decoder == Decoder::rerank) return std::log(tree.sums[0]) + problem.lattice.log_scale;
    double total = 0;
    if (decoder == Decoder::labelled_recall) {
      for (const auto& bracket : numbered(brackets_of(problem.data.coarse, tree)))
        total += bracket_posteriors.at(bracket);
      return total - 1;  // the root
    }
    for (const AnchoredRule& rule : tree.rules)
      total += decoder == Decoder::max_rule_product ? std::log(posteriors.at(rule)) : posteriors.at(rule);
    return total;
  }

  Parse parse(DecodeSettings settings) const {
    settings.bracket_cost = 0;
    return parser.parse(task_of(problem.tokens), {settings}, {});
  }

  const Problem& problem;
  std::vector<ListedTree> trees;
  Posteriors posteriors;
  ConstituencyParser parser;
  std::map<Brackets, const ListedTree*> by_brackets;
  std::map<Brackets::value_type, double> bracket_posteriors;
};

TEST_CASE("each exact decoder's best trees and scores are those of enumeration") {
  for_each_small_problem([](Problem& problem) {
    const Reference reference(problem, problem.lattice.length % 2 + 1);
    for (const Decoder decoder : {Decoder::max_rule_product, Decoder::max_rule_sum, Decoder::viterbi,
                                  Decoder::rerank, Decoder::labelled_recall}) {
      INFO("decoder ", static_cast<int>(decoder));
      std::vector<double> expected;
      for (const ListedTree& tree : reference.trees) expected.push_back(reference.objective(decoder, tree));
      std::ranges::sort(expected, std::greater());
      for (const int kbest : {1, 4}) {
        // The Viterbi tree must come without the help of any other candidate.
        const Parse parse = reference.parse(
            {decoder, kbest, decoder == Decoder::viterbi && kbest == 1 ? 1 : size_of(expected)});
        REQUIRE(size_of(parse.analyses) == std::min(kbest, size_of(expected)));
        for (size_t rank = 0; rank < parse.analyses.size() && expected[rank] > expected[0] - 8; ++rank) {
          CHECK(parse.analyses[rank].score == doctest::Approx(expected[rank]).epsilon(5e-3));
          CHECK(reference.objective(decoder, reference.find(parse.analyses[rank].sentence)) ==
                doctest::Approx(expected[rank]).epsilon(5e-3));
        }
      }
    }
  });
}

TEST_CASE("a k-best list holds every tree once, and then ends") {
  for_each_small_problem([](Problem& problem) {
    const Reference reference(problem);
    if (reference.trees.size() > 500) return;
    const Parse parse = reference.parse({.kbest = 1000});
    std::set<const ListedTree*> distinct;
    for (const Analysis& scored : parse.analyses) distinct.insert(&reference.find(scored.sentence));
    CHECK(distinct.size() == parse.analyses.size());
    CHECK(distinct.size() == reference.trees.size());
    CHECK(std::ranges::is_sorted(parse.analyses, std::greater(), &Analysis::score));
  });
}

TEST_CASE("sentences and trees score as enumeration says") {
  for_each_small_problem([](Problem& problem) {
    const Reference reference(problem, 2);
    CHECK(reference.parser.score_sentence(task_of(problem.tokens), {}, {}) ==
          doctest::Approx(std::log(total_of(reference.trees)) + problem.lattice.log_scale));
    const Sentence tree = reference.parse({}).best();
    CHECK(score_with(reference.parser, tree) ==
          doctest::Approx(reference.objective(Decoder::rerank, reference.find(tree))));
    CHECK(score_with(reference.parser, read_tree("(Z (x p) (y q))")) == -HUGE_VAL);
  });
}

TEST_CASE("without caching, the sampling decoders draw from the chart's posterior") {
  for_each_small_problem([](Problem& problem) {
    problem.refined.totals = std::vector<float>(problem.refined.totals.size());
    const Reference reference(problem);
    const double total = total_of(reference.trees);
    for (const Analysis& scored :
         reference.parse({.decoder = Decoder::most_probable_tree, .kbest = 3, .samples = 5000}).analyses) {
      CHECK(std::abs(scored.score - reference.find(scored.sentence).sums[0] / total) < 0.03);
    }
    const Parse derivation = reference.parse({.decoder = Decoder::most_probable_derivation, .samples = 5000});
    CHECK(std::abs(derivation.analyses[0].score - std::ranges::max(
                                                      reference.trees, {},
                                                      [](const ListedTree& tree) {
                                                        return tree.bests[0];
                                                      }).bests[0] /
                                                      total) < 0.03);
    const Parse expected = reference.parse({.decoder = Decoder::max_expected_rules, .samples = 5000});
    CHECK(std::abs(expected.analyses[0].score - reference.parse({Decoder::max_rule_sum}).analyses[0].score) <
          0.25);
  });
}

TEST_CASE("with every derivation listed, their sums are the trees' posteriors") {
  int complete = 0;
  for (int seed = 0; seed < 60; ++seed) {
    Problem problem(seed, 5, 1, 2 + seed % 2);
    if (seed % 3 == 0)
      problem.refined =
          grammar_of(*train_with(problem.corpus,
                                 seed % 2 == 0 ? "method=double-dop binarisation=left" : "method=double-dop"))
              .members[0];
    const Reference reference(problem, 2);
    if (reference.trees.size() < 2 || reference.trees.size() > 20) continue;
    ++complete;
    const Parse parse =
        reference.parse({.decoder = Decoder::n_best_derivations, .kbest = 3, .derivations = 20000});
    for (const Analysis& scored : parse.analyses)
      CHECK(std::abs(scored.score - reference.find(scored.sentence).sums[0] / total_of(reference.trees)) <
            2e-3);
    CHECK(reference.find(reference.parse({.decoder = Decoder::n_best_derivations, .derivations = 1}).best())
              .bests[0] ==
          doctest::Approx(reference.find(reference.parse({Decoder::viterbi}).best()).bests[0]).scale(0));
  }
  CHECK(complete >= 10);
}

TEST_CASE("equally short derivations go by their ranks, not their probabilities") {
  // Through A the ranks are 1 and 3 and the probability is 0.6 * 0.28; through B, 2 and 1 and 0.4 * 0.3.
  std::string text;
  const auto add = [&](const std::string& phrase, const std::string& children, int count) {
    for (int i = 0; i < count; ++i) text += fmt::format("(ROOT ({}{}) (c z))", phrase, children);
  };
  for (const auto& [children, count] :
       {std::pair(" (a x) (a x)", 42), {" (b y) (b y)", 55}, {" (a x) (b y)", 53}})
    add("A", children, count);
  for (const auto& [children, count] :
       {std::pair(" (a x) (a x)", 30), {" (b y) (b y)", 25}, {" (a x) (b y)", 25}, {" (b y) (a x)", 20}})
    add("B", children, count);
  const auto model = train_with(read_corpus(text), "method=pcfg");
  const auto phrase = [&](Decoder decoder) {
    return parse_with(*model, {{"x"}, {"x"}, {"z"}}, {{decoder}}, {}).best().tree.nodes[1].label;
  };
  CHECK(phrase(Decoder::shortest_derivation) == "B");
  CHECK(phrase(Decoder::most_probable_shortest) == "A");
}

TEST_CASE("Monte Carlo stops as soon as its choice is safe") {
  const auto model = train_with(read_corpus("(X (a w)) (X (a w)) (X (a w)) (Y (a w))"), "method=pcfg");
  const auto share = [&](int samples, double error) {
    const DecodeSettings settings{
        .decoder = Decoder::monte_carlo, .samples = samples, .sampling_error = error};
    return parse_with(*model, {{"w"}}, {settings}, {}).analyses[0].score;
  };
  CHECK(share(9973, 0.05) == share(100, 0));
  CHECK(share(9973, 0) != share(100, 0));
  CHECK(share(9973, 0) == doctest::Approx(0.75).epsilon(0.01));
}

TEST_CASE("the Metropolis-Hastings test makes a rule likelier the second time") {
  // X has two rules of probability 1/2, from a total of 2. Using one twice has probability 1/2 * 2/3, not
  // 1/4.
  const auto model = train_with(read_corpus("(S (X (a w)) (X (b w)))"), "method=pcfg");
  const Parse parse = parse_with(*model, {{"w"}, {"w"}}, {{Decoder::most_probable_tree, 4, 1, 40000}}, {});
  REQUIRE(parse.analyses.size() == 4);
  CHECK(parse.best().tree.nodes[3].label == parse.best().tree.nodes[5].label);
  CHECK(parse.analyses[0].score == doctest::Approx(1.0 / 3).epsilon(0.015));
  CHECK(parse.analyses[3].score == doctest::Approx(1.0 / 6).epsilon(0.015));
}

}  // namespace
}  // namespace graft::core

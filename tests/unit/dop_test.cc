#include <numeric>
#include <set>

#include "all_fragments.h"
#include "constituency/constituency_parser.h"
#include "constituency/inspect/list_fragments.h"
#include "constituency/methods/dop/goodman.h"
#include "constituency/methods/dop/reestimate.h"
#include "constituency/methods/dop/sample_fragments.h"
#include "constituency/methods/dop/shortest_derivations.h"
#include "formats/brackets/bracket_writer.h"
#include "problem.h"
#include "segment/tokeniser.h"

namespace graft::core {
namespace {

constexpr float kTestedCut = 0.3F;

LatentGrammar list_every_fragment(const TrainingSet& data, Estimator estimator) {
  const Derivations treebank(data);
  FragmentCounts counts(data);
  for (const auto& of_node : all_fragments(treebank)) {
    for (const std::vector<int>& fragment : of_node) {
      double count = estimator == Estimator::equal_weights ? 1.0 / size_of(of_node) : 1;
      if (estimator == Estimator::bonnema) {
        count = std::pow(1 - kTestedCut, size_of(fragment) - 1) *
                std::pow(kTestedCut, size_of(frontier_of(treebank, fragment)));
      }
      counts.add(treebank, fragment, count);
    }
  }
  return counts.compile();
}

// Often enough for the lexicon to give every word its plain relative frequency.
Corpus repeated(const std::string& trees) {
  std::string text;
  for (int i = 0; i < 1000; ++i) text += trees;
  return read_corpus(text);
}

std::vector<int> numbers_from(int first, int count) {
  std::vector<int> numbers(count);
  std::iota(numbers.begin(), numbers.end(), first);
  return numbers;
}

TEST_CASE("Goodman's reduction gives what a list of all the fragments does") {
  int checked = 0;
  for (int seed = 0; seed < 90; ++seed) {
    INFO("seed ", seed);
    Problem problem(seed, 10, 1, 2 + seed % 3, 4);
    const TrainingSet& data = problem.data;
    const auto estimator = static_cast<Estimator>(seed % 3);
    const LatentGrammar listed = list_every_fragment(data, estimator);
    const LatentGrammar reduced = reduce_to_subtrees(data, Derivations(data), estimator, kTestedCut);
    const ConstituencyParser by_list({.coarse = data.coarse, .lexicon = data.lexicon, .members = {listed}});
    const ConstituencyParser by_reduction(
        {.coarse = data.coarse, .lexicon = data.lexicon, .members = {reduced}});
    for (const Sentence& tree : problem.corpus.sentences())
      CHECK(score_with(by_reduction, tree) == doctest::Approx(score_with(by_list, tree)));

    const std::vector<ListedTree> trees = list_trees(data.coarse, listed, problem.lattice);
    if (trees.size() < 2) continue;
    ++checked;
    problem.build_forest(0);
    CHECK(largest_difference(problem.score(reduced), posteriors_of(trees)) < 1e-4);
    const auto best = [&](const ConstituencyParser& parser, Decoder decoder) {
      return parser
          .parse(task_of(problem.tokens), {{.decoder = decoder, .samples = 3000, .sampling_error = 0}}, {})
          .analyses[0]
          .score;
    };
    CHECK(best(by_reduction, Decoder::rerank) == doctest::Approx(best(by_list, Decoder::rerank)));
    CHECK(best(by_reduction, Decoder::shortest_derivation) == best(by_list, Decoder::shortest_derivation));
    CHECK(std::abs(best(by_reduction, Decoder::monte_carlo) - best(by_list, Decoder::monte_carlo)) < 0.05);
  }
  CHECK(checked >= 40);
}

TEST_CASE("Bod 2001, figures 1 to 3: Mary likes Susan") {
  const Corpus corpus =
      repeated("(ROOT (NP John) (VP (V likes) (NP Mary))) (ROOT (NP Peter) (VP (V hates) (NP Susan)))");
  const auto model = train_with(corpus, "method=dop estimator=relative-frequency");
  CHECK(std::exp(score_with(*model, read_tree("(ROOT (NP Mary) (VP (V likes) (NP Susan)))"))) ==
        doctest::Approx(1.0 / 64).scale(0).epsilon(1e-3));
  CHECK(error_of([&] { list_fragments(grammar_of(*model), {}); }).find("no list of them") !=
        std::string::npos);
}

TEST_CASE("Bod 2000, figures 1 to 4: two fragments put the telescope with the verb") {
  const Corpus corpus = repeated(
      "(ROOT (PRP she) (VP (V wanted) (NP (NP (D the) (N dress)) (PP (P on) (NP (D the) (N rack))))))"
      "(ROOT (PRP she) (VP (VP (V saw) (NP (D the) (N dog))) (PP (P with) (NP (D the) (N telescope)))))");
  const std::vector<Word> sentence = split_tokens("she saw the dress with the telescope");
  for (const std::string method : {"method=dop", "method=dop fragment-depth=6 depth-samples=2"}) {
    const auto model = train_with(corpus, method + " stage-cycles=0");
    const Parse shortest =
        parse_with(*model, sentence, {{Decoder::shortest_derivation, 2, 1, 1, 1, 100000}}, {});
    REQUIRE(shortest.analyses.size() == 2);
    CHECK(shortest.analyses[0].score == -2);
    CHECK(shortest.analyses[1].score == -3);
    CHECK(to_brackets(shortest.best()).starts_with("(ROOT (PRP she) (VP (VP (V saw)"));
    const Parse likeliest = parse_with(*model, sentence, {{Decoder::most_probable_shortest, 2}, true}, {});
    REQUIRE(likeliest.analyses.size() == 1);
    CHECK(to_brackets(likeliest.best()) == to_brackets(shortest.best()));
    CHECK(likeliest.analyses[0].sentence.derivation.fragments.size() == 2);
  }
}

TEST_CASE("a huge recurring fragment does not cost its trees their probability") {
  Random random(1);
  std::vector<int> tags(400);
  for (int& tag : tags) tag = random.below(40);
  std::string text;
  for (int tree = 0; tree < 4; ++tree) {
    text += "(S";
    for (const int tag : tags) text += fmt::format(" (T{} w{})", tag, tree);
    text += ")";
  }
  const Corpus corpus = read_corpus(text);
  for (const char* method : {"method=double-dop", "method=dop-star", "method=dop"})
    CHECK(std::isfinite(score_with(*train_with(corpus, method), corpus.sentences()[0])));
}

TEST_CASE("a held-out tree is derived from the fewest fragments of the other trees") {
  for (int seed = 0; seed < 20; ++seed) {
    Problem problem(seed, 30, 1, 1, 6);
    const Derivations treebank(problem.data);
    const auto fragments = all_fragments(treebank);
    const auto name = [&](const std::vector<int>& fragment) {
      std::vector<int> parts;
      for (const int node : fragment) {
        const Derivations::Node& source = treebank.nodes[node];
        parts.insert(parts.end(),
                     {source.production, static_cast<int>(std::ranges::count(fragment, source.left)),
                      static_cast<int>(std::ranges::count(fragment, source.right))});
      }
      return parts;
    };
    std::set<std::vector<int>> known;
    std::vector<int> fewest;
    for (int node = 0; node < size_of(fragments); ++node) {
      fewest.push_back(1000);
      for (const std::vector<int>& fragment : fragments[node]) {
        if (node < treebank.tree_starts[20]) known.insert(name(fragment));
        int length = 1;
        for (const int site : frontier_of(treebank, fragment)) length += fewest[site];
        if (fragment.size() == 1 || known.contains(name(fragment)))
          fewest[node] = std::min(fewest[node], length);
      }
    }
    const ShortestDerivations shortest(treebank, numbers_from(0, 20));
    for (int tree = 20; tree < 30; ++tree)
      CHECK(size_of(shortest.derive(tree, problem.random)) == fewest[treebank.tree_starts[tree + 1] - 1]);
  }
}

struct SampledFragments {
  explicit SampledFragments(const OptionRecord& settings) : counts(sample(settings)) {}

  FragmentCounts sample(const OptionRecord& settings) const {
    Options options;
    for (const auto& [key, value] : settings) set_option(options, key, value);
    Checkpoint checkpoint;
    Random random(1);
    return sample_fragments({data, HeadRules::penn(), {}, 1, 1, checkpoint},
                            options.read<FragmentSampleOptions>(), Derivations(data), numbers_from(0, 100),
                            random, {});
  }

  // The greatest depth, number of words, and depth without words.
  std::array<int, 3> extremes() const {
    std::vector<std::array<int, 2>> sizes;
    const auto size = [&](int part) { return is_frontier(part) ? std::array{0, 0} : sizes[part]; };
    std::array<int, 3> most{};
    for (int body = 0; body < counts.bodies().size(); ++body) {
      const auto [index, left, right] = counts.bodies()[body];
      const int depth = 1 + std::max(size(left)[0], size(right)[0]);
      const int words = size(left)[1] + size(right)[1] + (index >= data.coarse.rule_count() ? 1 : 0);
      sizes.push_back({depth, words});
      if (counts.counts[body] > 0)
        most = {std::max(most[0], depth), std::max(most[1], words),
                std::max(most[2], words == 0 ? depth : 0)};
    }
    return most;
  }

  TrainingSet data = TrainingSet::from(sample_corpus().sentences(), Branching::right, {});
  FragmentCounts counts;
};

TEST_CASE("sampled fragments keep to their limits, and reach them") {
  using Sizes = std::array<int, 3>;
  CHECK(SampledFragments({{"fragment-depth", "5"}, {"fragment-words", "2"}, {"unlexicalised-depth", "3"}})
            .extremes() == Sizes{5, 2, 3});
  CHECK(SampledFragments({{"fragment-depth", "4"}, {"non-headwords", "0"}}).extremes() == Sizes{4, 1, 4});
  const SampledFragments frequent({{"fragment-frequency", "3"}, {"fragment-depth", "3"}});
  const auto larger = gsl::span(frequent.counts.counts).subspan(frequent.data.coarse.rule_count());
  CHECK(std::ranges::count(larger, 1) + std::ranges::count(larger, 2) == 0);
  CHECK(std::ranges::count(larger, 3) > 0);
}

TEST_CASE("Good-Turing moves count from rare fragments to the rules") {
  SampledFragments sampled(OptionRecord{});
  std::vector<double>& counts = sampled.counts.counts;
  const auto total_from = [&](int first) { return std::reduce(counts.begin() + first, counts.end()); };
  const int rules = sampled.data.coarse.rule_count();
  const std::pair before(total_from(0), total_from(rules));
  sampled.counts.smooth_by_good_turing();
  CHECK(total_from(0) == doctest::Approx(before.first));
  CHECK(total_from(rules) < 0.8 * before.second);
}

TEST_CASE("re-estimating fragments never lowers the held-out likelihood") {
  SampledFragments sampled(OptionRecord{});
  std::vector<double> likelihoods(8);
  for (double& likelihood : likelihoods)
    likelihood = reestimate(sampled.data, numbers_from(100, 20), 2, {}, sampled.counts);
  CHECK(std::ranges::is_sorted(likelihoods));
  CHECK(likelihoods.back() > likelihoods.front() + 20);
  double whole_trees = 0;
  for (int body = 0; body < sampled.counts.bodies().size(); ++body) {
    if (production(sampled.data.coarse, sampled.data.lexicon, sampled.counts.bodies()[body][0]).parent ==
        kRootSymbol)
      whole_trees += sampled.counts.counts[body];
  }
  CHECK(whole_trees == doctest::Approx(20));
}

}  // namespace
}  // namespace graft::core

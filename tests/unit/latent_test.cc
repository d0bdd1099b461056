#include <numeric>

#include "base/parallel.h"
#include "constituency/methods/latent/estimate.h"
#include "constituency/methods/latent/expectation.h"
#include "formats/brackets/bracket_writer.h"
#include "support.h"

namespace graft::core {
namespace {

const Monitor kQuiet;

TrainingSet sample_set() { return TrainingSet::from(sample_corpus().sentences(), Branching::left, kQuiet); }

// The probability of a tree, summed over every assignment of subsymbols one at a time, with each one's share
// added to `counts`.
double enumerate_subsymbols(const TrainingSet& data, const LatentGrammar& grammar, int index,
                            std::vector<double>& counts) {
  const std::vector<BinaryTree::Node>& nodes = data.trees[index].nodes;
  const SubsymbolLayout& layout = grammar.layout;
  std::vector<int> subsymbols(nodes.size());
  std::vector<double> mass(counts.size());
  double total = 0;
  for (size_t carried = 0; carried < nodes.size();) {
    double probability = 1;
    std::vector<int> used;
    for (size_t i = 0; i < nodes.size(); ++i) {
      const BinaryTree::Node& node = nodes[i];
      if (node.is_tag()) {
        probability *= grammar.emissions[layout.entry_starts[data.entry(index, node.right)] + subsymbols[i]];
        continue;
      }
      double weight = 0;
      for (int column = 0; column < layout.columns(node.rule); ++column) {
        const int at = layout.column_starts[node.rule] + column;
        if (layout.left_subsymbols[at] != (node.left == kNone ? 0 : subsymbols[node.left]) ||
            layout.right_subsymbols[at] != subsymbols[node.right])
          continue;
        used.push_back(layout.weight_starts[node.rule] + subsymbols[i] * layout.columns(node.rule) + column);
        weight = grammar.weights[used.back()];
      }
      probability *= weight;
    }
    total += probability;
    for (const int weight : used) mass[weight] += probability;
    for (carried = 0;
         carried < nodes.size() && ++subsymbols[carried] == layout.subsymbols[nodes[carried].symbol];
         ++carried)
      subsymbols[carried] = 0;
  }
  for (size_t i = 0; i < counts.size(); ++i) counts[i] += mass[i] / total;
  return total;
}

TEST_CASE("the E-step agrees with enumeration, on every vector target") {
  Random random(3);
  std::vector<Sentence> trees = random_trees(200, random);
  std::erase_if(trees, [](const Sentence& tree) { return tree.words.size() > 3 || tree.tree.size() > 6; });
  const TrainingSet data = TrainingSet::from(trees, Branching::left, kQuiet);
  const LatentGrammar grammar = estimate(data, random_counts(data, 2, random), {});
  std::vector<double> expected(grammar.weights.size());
  double log_likelihood = 0;
  for (int tree = 0; tree < size_of(trees); ++tree)
    log_likelihood += std::log(enumerate_subsymbols(data, grammar, tree, expected));

  for_each_target([&] {
    Expectation expectation(data, 1, kQuiet);
    const SubsymbolCounts counts = expectation.counts(grammar);
    CHECK(expectation.log_likelihood() == doctest::Approx(log_likelihood));
    for (size_t i = 0; i < expected.size(); ++i)
      REQUIRE(counts.rules[i] == doctest::Approx(expected[i]).epsilon(1e-4));
  });
}

TEST_CASE("each vector target counts as the scalar one does with more states than lanes") {
  Random random(4);
  const TrainingSet data = TrainingSet::from(random_trees(40, random), Branching::left, kQuiet);
  SubsymbolCounts start = random_counts(data, 5, random);
  BySubsymbol<int> groups;
  for (const int subsymbols : start.layout.subsymbols) {
    groups.emplace_back(subsymbols);
    for (int subsymbol = 0; subsymbol < subsymbols; ++subsymbol) groups.back()[subsymbol] = subsymbol % 19;
  }
  const LatentGrammar grammar = estimate(data, merge_subsymbols(data, start, groups), {});
  std::vector<float> expected;
  for_each_target([&] {
    SubsymbolCounts counts = Expectation(data, 1, kQuiet).counts(grammar);
    counts.rules.insert(counts.rules.end(), counts.entries.begin(), counts.entries.end());
    if (expected.empty()) expected = counts.rules;
    CHECK(std::ranges::equal(counts.rules, expected,
                             [](float a, float b) { return std::abs(a - b) <= 1e-3F * b + 1e-9F; }));
  });
}

TEST_CASE("EM without smoothing never lowers the likelihood") {
  Random random(5);
  TrainingSet data = sample_set();
  data.backoff.is_rare.assign(data.backoff.is_rare.size(), false);  // pooling is smoothing too
  Expectation expectation(data, 1, kQuiet);
  SubsymbolCounts counts = random_counts(data, 2, random);
  std::vector<double> history;
  for (int iteration = 0; iteration < 25; ++iteration) {
    counts = expectation.counts(estimate(data, counts, {}));
    if (!history.empty()) CHECK(expectation.log_likelihood() >= history.back() - 1e-2);
    history.push_back(expectation.log_likelihood());
  }
  CHECK(history.back() > history.front() + 100);
}

TEST_CASE("each state's smoothed rules sum to one") {
  Random random(6);
  const TrainingSet data = sample_set();
  const LatentGrammar grammar =
      estimate(data, random_counts(data, 2, random), {.rules = 0.1F, .subsymbol_prior = 3});
  SubsymbolCounts weights(grammar.layout);
  weights.rules.assign(grammar.weights.begin(), grammar.weights.end());
  const BySubsymbol<double> totals = weights.subsymbol_totals(data);
  for (int symbol = 0; symbol < data.coarse.first_tag; ++symbol) {
    const bool has_rules = std::ranges::find(data.coarse.parents, symbol) != data.coarse.parents.end();
    for (const double total : totals[symbol]) CHECK(total == doctest::Approx(has_rules ? 1 : 0));
  }
}

TEST_CASE("subsymbols learn what a plain PCFG cannot") {
  // Only the verb says where the last word attaches.
  std::string text;
  for (int i = 0; i < 30; ++i) text += "(S (V put) (N it) (P here)) (S (V like) (X (N it) (P here)))";
  const Corpus corpus = read_corpus(text);
  const auto right_parses = [&](const char* method) {
    const auto model = train_with(corpus, std::string("method=") + method);
    return std::count_if(
        corpus.sentences().begin(), corpus.sentences().begin() + 2, [&](const Sentence& tree) {
          return to_brackets(parse_with(*model, tree.words, {}, kQuiet).best()) == to_brackets(tree);
        });
  };
  CHECK(right_parses("pcfg") == 1);
  CHECK(right_parses("latent") == 2);
}

TEST_CASE("an unseen word's tag is guessed from its form, in any script") {
  const TrainingSet data = TrainingSet::from(
      read_corpus("(S (V читать) (V писать) (V играть) (N книга) (N дорога) (N бумага) (C 12) (C 345) (C 6))")
          .sentences(),
      Branching::left, kQuiet);
  const auto likeliest = [&](const std::string& word) {
    const Lattice lattice = data.lexicon.look_up(std::vector{word}, Lexicon::Tags::likely);
    return data.coarse.labels[data.coarse.first_tag +
                              std::ranges::max(lattice.readings, {}, &Lattice::Reading::weight).tag];
  };
  CHECK(likeliest("думать") == "V");
  CHECK(likeliest("берлога") == "N");
  CHECK(likeliest("789") == "C");
}

TEST_CASE("a reduction runs in order, and a failure in it reaches the caller") {
  std::vector<int> order;
  parallel_reduce(
      4, 100, [](int, int) {}, [&](int index, int) { order.push_back(index); });
  CHECK(order.size() == 100);
  CHECK(std::ranges::is_sorted(order));
  const auto failing = [](int index, int) {
    if (index == 7) fail(Fault::data, "seven");
  };
  CHECK(error_of([&] { parallel_reduce(4, 100, failing, [](int, int) {}); }) == "seven");
}

}  // namespace
}  // namespace graft::core

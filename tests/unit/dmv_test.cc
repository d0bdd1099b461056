#include <map>

#include "dependency_trees.h"
#include "induction/dmv/dmv_average.h"
#include "induction/dmv/dmv_parser.h"
#include "induction/dmv/dmv_sampler.h"
#include "induction/dmv/valence.h"
#include "support.h"

namespace graft::core {
namespace {

using HeadDerivation = std::vector<int>;

// Klein and Manning's definition, with no chart.
double valence_probability(const DmvGrammar& grammar, const SplitHead& layout, const Terminals& string,
                           const std::vector<int>& heads) {
  const auto chance = [&](int symbol, int choice) {
    return double{grammar.rule_probabilities[layout.first_rule(symbol) + choice]};
  };
  double product = 1;
  for (int head = 0; head < size_of(string); ++head) {
    if (heads[head] == kNone) product *= chance(layout.start(), string[head]);
    for (const int side : {0, 1}) {
      bool is_later = false;
      for (int word = 0; word < size_of(string); ++word) {
        if (heads[word] != head || (word > head) != (side == 1)) continue;
        product *= chance(layout.half(side, string[head], is_later), 1) *
                   chance(layout.more(side, string[head]), string[word]);
        is_later = true;
      }
      product *= chance(layout.half(side, string[head], is_later), 0);
    }
  }
  return product;
}

// Each way to cut each tree of a string into fragments, with the tree's heads.
std::vector<std::pair<std::vector<int>, HeadDerivation>> all_head_derivations(const SplitHead& layout,
                                                                              const Terminals& string,
                                                                              DmvModel& model) {
  struct Partial {
    int part;
    HeadDerivation below;
  };
  std::vector<std::pair<std::vector<int>, HeadDerivation>> found;
  for (const std::vector<int>& heads : all_projective_trees(size_of(string))) {
    ScoredForest tree;
    layout.build_forest(string, only_arcs(heads), {}, tree);
    std::vector<int> marks;
    prune(tree.forest, tree.scores, 0, marks);
    std::vector<std::vector<Partial>> ways;
    const std::vector<Partial> nothing{{frontier(0)}};
    for (const Forest::Node& node : tree.forest.nodes) {
      const Forest::Edge& edge = tree.forest.edges[node.first_edge];
      std::vector<Partial> own = node.symbol == kNone ? nothing : std::vector<Partial>();
      for (const Partial& first :
           node.symbol == kNone ? std::vector<Partial>() : (edge.left == kNone ? nothing : ways[edge.left])) {
        for (const Partial& second : ways[edge.right]) {
          Partial joined{model.intern(edge.rule, first.part, second.part), first.below};
          joined.below.insert(joined.below.end(), second.below.begin(), second.below.end());
          own.push_back(joined);
          joined.below.insert(joined.below.begin(), std::exchange(joined.part, frontier(0)));
          own.push_back(joined);
        }
      }
      ways.push_back(std::move(own));
    }
    for (const Partial& whole : ways.back()) {
      if (is_frontier(whole.part)) found.emplace_back(heads, whole.below);
    }
  }
  return found;
}

const DmvParser& heads_of(const Model& model) { return *model.find<DmvParser>(); }

TEST_CASE("the split-head chart agrees with a list of all projective trees") {
  const auto model = train_with(sample_corpus(), "method=dmv iterations=3 added-count=1");
  const DmvParser& parser = heads_of(*model);
  const SplitHead layout(parser.alphabet().size());
  Random random(1);
  for (int length = 1; length <= 6; ++length) {
    Terminals string(length);
    for (int& terminal : string) terminal = random.below(parser.alphabet().size());
    std::vector<Structure> listed;
    double total = 0;
    for (const std::vector<int>& heads : all_projective_trees(length)) {
      listed.push_back(
          {.heads = heads, .score = valence_probability(parser.grammar(), layout, string, heads)});
      total += listed.back().score;
      CHECK(parser.score_structure(string, listed.back()) == doctest::Approx(std::log(listed.back().score)));
    }
    CHECK(parser.score_string(string, {}, {}) == doctest::Approx(std::log(total)));
    CHECK(parser.best_structures(string, {.decoder = Decoder::max_rule_product, .kbest = 10000}, {}).size() ==
          listed.size());
    const Structure best = parser.best_structures(string, {Decoder::viterbi}, {})[0];
    CHECK(best.score == doctest::Approx(std::log(keep_best(listed, 1)[0].score)));
    for (int word = 0; word < length; ++word) {
      double mass = 0;
      for (const Structure& tree : listed) mass += tree.heads[word] == best.heads[word] ? tree.score : 0;
      CHECK(best.confidences[word] == doctest::Approx(mass / total).epsilon(1e-4));
    }
  }
}

TEST_CASE("EM never lowers the likelihood of the valence model") {
  StringSet data{heads_of(*train_with(sample_corpus(), "method=dmv iterations=1")).alphabet()};
  for (const Sentence& tree : gsl::span(sample_corpus().sentences()).first(60))
    data.strings.push_back(data.alphabet.read({{tree.words}}).terminals);
  DmvGrammar grammar = harmonic_grammar(data);
  double last = -HUGE_VAL;
  for (int iteration = 0; iteration < 10; ++iteration) {
    const double likelihood = reestimate_valence(data, {}, 1e-9, 2, {}, grammar);
    CHECK(likelihood > std::exchange(last, likelihood));
  }
}

TEST_CASE("the chart with fragments sums all derivations") {
  const SplitHead layout(2);
  const Terminals string{0, 1, 0};
  DmvModel model(layout);
  const auto derivations = all_head_derivations(layout, string, model);
  Random random(2);
  for (int i = 0; i < 40; ++i) model.seat(derivations[random.below(size_of(derivations))].second, random);
  model.resample(random);
  double total = 0;
  double first_on_top = 0;
  for (const auto& [heads, derivation] : derivations) {
    total += model.proposal_probability(derivation).value();
    first_on_top += heads[0] == kNone ? model.proposal_probability(derivation).value() : 0;
  }
  DmvAverage average(layout);
  average.add(model);
  const DmvParser parser(heads_of(*train_with(read_corpus("(S (a x) (b y))"), "method=dmv")).alphabet(),
                         average.grammar(0));
  CHECK(parser.score_string(string, {}, {}) == doctest::Approx(std::log(total)));
  for (const Structure& tree :
       parser.best_structures(string, {.decoder = Decoder::max_rule_product, .kbest = 100}, {})) {
    if (tree.heads[0] == kNone)
      CHECK(tree.confidences[0] == doctest::Approx(first_on_top / total).epsilon(1e-4));
  }
}

TEST_CASE("the sampler of tsg-dmv visits trees as often as their posterior says") {
  StringSet data{heads_of(*train_with(read_corpus("(S (a x) (b y))"), "method=dmv")).alphabet(),
                 {{0, 0}, {0}}};
  const SplitHead layout(2);
  // The posterior of how many fragments the second string has, by importance sampling of the seating alone.
  DmvModel model(layout);
  const auto firsts = all_head_derivations(layout, data.strings[0], model);
  const auto seconds = all_head_derivations(layout, data.strings[1], model);
  Random random(3);
  std::map<size_t, double> expected;
  double total = 0;
  for (const auto& first : firsts) {
    for (const auto& second : seconds) {
      for (int draw = 0; draw < 20; ++draw) {
        Weight joint = model.seat(first.second, random);
        joint *= model.seat(second.second, random);
        model.rollback();
        expected[second.second.size()] += joint.value();
        total += joint.value();
      }
    }
  }
  constexpr int kSweeps = 60000;
  DmvSampler sampler(data, 4);
  std::map<size_t, double> visits;
  for (int sweep = 0; sweep < kSweeps; ++sweep) {
    sampler.sweep(2, {}, {});
    ++visits[sampler.derivations()[1].size()];
  }
  for (const auto& [fragments, mass] : expected)
    CHECK(std::abs(visits[fragments] / kSweeps - mass / total) < 0.015);
}

}  // namespace
}  // namespace graft::core

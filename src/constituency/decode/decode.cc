#include "constituency/decode/decode.h"

#include <map>
#include <set>

#include "constituency/decode/constituents.h"
#include "constituency/decode/derivation_decoders.h"
#include "constituency/decode/derivation_sampler.h"
#include "constituency/decode/forest_trees.h"
#include "constituency/decode/viterbi.h"
#include "hypergraph/k_best.h"

namespace graft::core {
namespace {

constexpr float kLeastPosterior = 1e-30F;

using Trees = std::vector<ScoredBinaryTree>;
using Edges = std::vector<int>;

// For each tree, the mean over the members of its log probability plus `score(input)(root)`.
template <class Score>
std::vector<double> score_trees(const Decoding& decoding, gsl::span<const BinaryTree> trees, Score&& score) {
  const SeparateTrees separate(trees, decoding.coarse, decoding.lattice);
  std::vector<double> means(trees.size());
  for (const LatentGrammar& member : decoding.members) {
    decoding.monitor.check_cancelled();
    const ChartInput input = decoding.input(member, separate.forest);
    decoding.chart.run_inside(input);
    const auto extra = score(input);
    for (size_t i = 0; i < trees.size(); ++i) {
      const double value =
          decoding.chart.log_probability(decoding.lattice, separate.roots[i]) + extra(separate.roots[i]);
      means[i] += (std::isfinite(value) ? value : -HUGE_VAL) / size_of(decoding.members);
    }
  }
  return means;
}

class Decoders {
 public:
  Decoders(const Decoding& decoding, const DecodeSettings& settings)
      : decoding_(decoding),
        settings_(settings),
        chart_(decoding.chart),
        forest_(decoding.forest),
        scores_(decoding.forest.edges.size()) {
    if (settings.decoder == Decoder::max_rule_product)
      std::ranges::copy(decoding.edge_scores, scores_.begin());
  }

  Trees run() {
    Random random(settings_.seed);
    for (const LatentGrammar& member : decoding_.members) {
      decoding_.monitor.check_cancelled();
      const ChartInput input = decoding_.input(member, forest_);
      if (!chart_.run(input, 0)) return {};
      if (decoding_.edge_posteriors != nullptr)
        decoding_.edge_posteriors->add_member(chart_, decoding_.lattice, forest_);
      if (!consult(Steps(input, chart_), random)) return {};
    }
    switch (settings_.decoder) {
      case Decoder::viterbi:
      case Decoder::rerank:
        return rank_candidates();
      case Decoder::most_probable_derivation:
      case Decoder::most_probable_tree:
        return rank_samples();
      case Decoder::labelled_recall:
        scores_ = expected_constituents(decoding_.coarse, forest_, scores_,
                                        static_cast<float>(settings_.bracket_cost));
        return best_by_scores();
      default:
        return best_by_scores();
    }
  }

 private:
  struct Tally {
    Edges edges;
    int count = 0;
    double log_probability = -HUGE_VAL;  // of its best derivation, to break ties
  };

  // Takes what the decoder needs from one member's chart: edge scores, candidate trees or samples. Returns
  // false if the chart has no derivation. The max-rule decoders choose the tree with the highest sum over its
  // edges of the members' mean log posterior (product) or mean posterior (sum).
  bool consult(const Steps& steps, Random& random) {
    const auto share = 1 / static_cast<float>(decoding_.members.size());
    switch (settings_.decoder) {
      case Decoder::max_rule_product:  // Petrov and Klein 2007; over several members, Petrov 2010
        add_log_posteriors(share, scores_);
        return true;
      case Decoder::max_rule_sum:
      case Decoder::labelled_recall:
        for (size_t edge = 0; edge < scores_.size(); ++edge) scores_[edge] += share * chart_.posteriors[edge];
        return true;
      case Decoder::viterbi:
        if (settings_.kbest > 1) propose_candidates();
        return propose_viterbi(steps);
      case Decoder::rerank:  // Shindo et al. 2012, section 5.2.2
        propose_candidates();
        return true;
      default:
        return sample(steps, random);
    }
  }

  // Counts a list that is kept until the decoder ends against the sentence's memory.
  void hold(const std::vector<int>& numbers) {
    held_bytes_ += sizeof(std::vector<int>) + numbers.size() * sizeof(int);
    Budget{nullptr, decoding_.most_bytes}.check_bytes(held_bytes_, "the decoder's trees need");
  }

  void add_log_posteriors(float share, std::vector<float>& scores) const {
    for (size_t edge = 0; edge < scores.size(); ++edge)
      scores[edge] += share * std::log(std::max(kLeastPosterior, chart_.posteriors[edge]));
  }

  void propose_candidates() {
    std::vector<float> scores(scores_.size());
    add_log_posteriors(1, scores);
    KBest list(forest_, scores);
    for (int rank = 0; rank < std::max(settings_.candidates, settings_.kbest); ++rank) {
      decoding_.monitor.check_cancelled();
      std::optional<KBest::Path> path = list.next();
      if (!path) break;
      hold(path->edges);
      candidates_.insert(std::move(path->edges));
    }
  }

  bool propose_viterbi(const Steps& steps) {
    const Viterbi viterbi(steps);
    if (!std::isfinite(viterbi.log_share(forest_.root()))) return false;
    candidates_.insert(edges_of(viterbi.derivation(forest_.root())));
    return true;
  }

  bool sample(const Steps& steps, Random& random) {
    const int members = size_of(decoding_.members);
    const int samples = (settings_.samples + members - 1) / members;
    sample_count_ = samples * members;
    DerivationSampler sampler(steps, random);
    for (int i = 0; i < samples; ++i) {
      decoding_.monitor.check_cancelled();
      if (!sampler.advance()) return false;
      Edges edges = edges_of(sampler.derivation());
      if (settings_.decoder == Decoder::max_expected_rules) {
        for (const int edge : edges) scores_[edge] += 1 / static_cast<float>(sample_count_);
        continue;
      }
      std::vector<int> key = edges;
      if (settings_.decoder == Decoder::most_probable_derivation) {
        key.push_back(static_cast<int>(&steps.input().grammar - decoding_.members.data()));
        for (const Move& move : sampler.derivation()) key.push_back(move.part);
      }
      if (!tallies_.contains(key)) {
        hold(key);
        hold(edges);
      }
      Tally& tally = tallies_[std::move(key)];
      tally = {std::move(edges), tally.count + 1, std::max(tally.log_probability, sampler.log_probability())};
    }
    return true;
  }

  Trees best_by_scores() const {
    Trees trees;
    KBest list(forest_, scores_);
    while (size_of(trees) < settings_.kbest) {
      decoding_.monitor.check_cancelled();
      const std::optional<KBest::Path> path = list.next();
      if (!path) break;
      trees.push_back({decoding_.tree_of(path->edges), path->score});
    }
    return trees;
  }

  Trees rank_candidates() const {
    std::vector<BinaryTree> candidates;
    for (const Edges& edges : candidates_) candidates.push_back(decoding_.tree_of(edges));
    const auto best_derivations = [&](const ChartInput& input) {
      const Steps steps(input, chart_);
      const Viterbi viterbi(steps);
      std::vector<double> shares(input.forest.nodes.size());
      for (int node = 0; node < size_of(shares); ++node) shares[node] = viterbi.log_share(node);
      return [shares](int root) { return shares[root]; };
    };
    const std::vector<double> scores = settings_.decoder == Decoder::viterbi
                                           ? score_trees(decoding_, candidates, best_derivations)
                                           : decoding_.log_probabilities(candidates);
    Trees trees;
    for (size_t i = 0; i < candidates.size(); ++i) trees.push_back({std::move(candidates[i]), scores[i]});
    return keep_best(std::move(trees), settings_.kbest);
  }

  Trees rank_samples() const {
    std::vector<const Tally*> ranked;
    for (const auto& [key, tally] : tallies_) ranked.push_back(&tally);
    std::ranges::stable_sort(ranked, std::greater(), [](const Tally* tally) {
      return std::pair(tally->count, tally->log_probability);
    });
    Trees trees;
    std::set<Edges> given;
    for (const Tally* tally : ranked) {
      if (size_of(trees) == settings_.kbest) break;
      if (given.insert(tally->edges).second)
        trees.push_back({decoding_.tree_of(tally->edges), static_cast<double>(tally->count) / sample_count_});
    }
    return trees;
  }

  const Decoding& decoding_;
  const DecodeSettings& settings_;
  LatentChart& chart_;
  const Forest& forest_;
  std::vector<float> scores_;  // indexed by edge
  std::set<Edges> candidates_;
  std::map<std::vector<int>, Tally> tallies_;
  int sample_count_ = 0;
  size_t held_bytes_ = 0;
};

}  // namespace

BinaryTree Decoding::tree_of(gsl::span<const int> edges) const {
  return tree_of_edges(edges, coarse, lattice, forest);
}

std::vector<ScoredBinaryTree> Decoding::best_trees(const DecodeSettings& settings) const {
  switch (settings.decoder) {
    case Decoder::shortest_derivation:
      return by_shortest_derivation(*this, settings);
    case Decoder::most_probable_shortest:
      return by_most_probable_shortest(*this, settings);
    case Decoder::n_best_derivations:
      return by_n_best_derivations(*this, settings);
    case Decoder::monte_carlo:
      return by_monte_carlo(*this, settings);
    default:
      return Decoders(*this, settings).run();
  }
}

void Decoding::compute_posteriors() const {
  for (const LatentGrammar& member : members) {
    if (chart.run(input(member, forest), 0)) edge_posteriors->add_member(chart, lattice, forest);
  }
}

double Decoding::log_probability() const {
  double mean = 0;
  for (const LatentGrammar& member : members) {
    monitor.check_cancelled();
    chart.run_inside(input(member, forest));
    mean += chart.log_probability(lattice, forest.root()) / size_of(members);
  }
  return std::isfinite(mean) ? mean : -HUGE_VAL;
}

std::vector<double> Decoding::log_probabilities(gsl::span<const BinaryTree> trees) const {
  return score_trees(*this, trees, [](const ChartInput&) { return [](int) { return 0.0; }; });
}

}  // namespace graft::core

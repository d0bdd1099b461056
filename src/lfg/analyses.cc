#include "lfg/analyses.h"

#include "base/checksum.h"
#include "base/hash.h"
#include "hypergraph/k_best.h"
#include "hypergraph/sampling_error.h"
#include "hypergraph/trie_chart.h"

namespace graft::core {
namespace {

// Adds up the weights of the derivations of each distinct analysis.
class AnalysisTally {
 public:
  void add(Sentence sentence, double weight) {
    const std::vector<uint64_t> units = sentence.f_structure.signatures();
    uint64_t whole = 0;
    for (int node = 0; node < sentence.tree.size(); ++node) {
      whole = hash_of(whole, key_of(sentence.tree.nodes[node]),
                      units.empty() ? 0 : units[sentence.f_structure.phi[node]]);
      by_constituent_[key_of(sentence.tree.nodes[node])] += weight;
    }
    const auto [place, is_new] = places_.try_emplace(whole, analyses_.size());
    if (is_new) analyses_.push_back({std::move(sentence)});
    analyses_[place->second].score += weight;
    total += weight;
  }

  std::vector<double> shares() const {
    std::vector<double> all(analyses_.size());
    std::ranges::transform(analyses_, all.begin(), [&](const Analysis& each) { return each.score / total; });
    return all;
  }

  Parse best(int count) && {
    Parse parse{keep_best(std::move(analyses_), count)};
    for (auto& [sentence, score] : parse.analyses) {
      score /= total;
      for (Tree::Node& node : sentence.tree.nodes)
        node.confidence = static_cast<float>(std::min(1.0, by_constituent_[key_of(node)] / total));
    }
    return parse;
  }

  double total = 0;

 private:
  static uint64_t key_of(const Tree::Node& node) {
    return hash_of(checksum(node.label), node.begin, node.end);
  }

  std::vector<Analysis> analyses_;
  std::map<uint64_t, size_t> places_;
  std::map<uint64_t, double> by_constituent_;
};

}  // namespace

Parse LfgSearch::by_best_derivations() const {
  const std::vector<KBest::Path> paths = best_paths(forest, decoding.derivations, budget);
  std::vector<std::pair<Sentence, double>> valid;
  for (const bool discards : {false, true}) {
    if (!valid.empty() || (discards && options.discarding == Discarding::none)) break;
    for (const KBest::Path& path : paths) {
      budget.check_time(0);
      Composition composition(grammar);
      for (const int edge : path.edges) {
        if (forest.parent_of(edge).symbol >= 0) composition.substitute(forest.forest.edges[edge].rule);
      }
      const std::optional<double> score =
          options.uses_f_structures ? choose_variants(grammar, options.discarding, discards, composition)
                                    : path.score;
      if (score) valid.emplace_back(composition.sentence(words, options.uses_f_structures), *score);
    }
  }
  if (valid.empty()) return {};
  const double highest = std::ranges::max_element(valid, {}, &std::pair<Sentence, double>::second)->second;
  AnalysisTally tally;
  for (auto& [sentence, score] : valid) tally.add(std::move(sentence), std::exp(score - highest));
  const double log_probability = highest + std::log(tally.total);
  Parse parse = std::move(tally).best(decoding.kbest);
  parse.log_probability = log_probability;
  return parse;
}

Parse LfgSearch::by_sampling() const {
  const std::vector<double> insides = forest.log_insides();
  Random random(decoding.seed);
  std::vector<std::optional<Categorical<int>>> distributions(forest.forest.nodes.size());
  const auto draw_edge = [&](int node) -> const Forest::Edge& {
    std::optional<Categorical<int>>& distribution = distributions[node];
    const Forest::Node& source = forest.forest.nodes[node];
    if (!distribution) {
      distribution.emplace();
      for (int edge = source.first_edge; edge < source.last_edge; ++edge)
        distribution->add(edge, std::exp(forest.log_inside(edge, insides) - insides[node]));
    }
    const int* edge = distribution->draw(random);
    return forest.forest.edges[edge == nullptr ? source.first_edge : *edge];
  };
  const auto draw_shape = [&](int site, std::vector<int>& below) {
    const Forest::Edge& top = draw_edge(site);
    below.clear();
    for (int match = top.right; match != kNone;) {
      const Forest::Edge& step = draw_edge(match);
      if (step.right != TrieChart::kAnyWord) below.push_back(step.right);
      match = step.left;
    }
    std::ranges::reverse(below);
    return top.rule;
  };

  LfgSampler sampler(grammar, options, random);
  AnalysisTally tally;
  for (int sample = 1; sample <= decoding.samples; ++sample) {
    budget.check_time(sample);
    if (const std::optional<Composition> drawn = sampler.draw(forest.forest.root(), INT_MAX, draw_shape))
      tally.add(drawn->sentence(words, options.uses_f_structures), 1);
    if (sample % kSamplesBetweenTests == 0 &&
        sampling_error(tally.shares(), tally.total) < decoding.sampling_error)
      break;
  }
  Parse parse = std::move(tally).best(decoding.kbest);
  parse.log_probability = NAN;
  return parse;
}

}  // namespace graft::core

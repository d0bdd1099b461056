#include "dependency/learn_parts.h"

#include <numeric>

namespace graft::core {

void learn_rough_arcs(const DependencyExample& example, MarginLearner& pruner) {
  FeatureList features;
  for (int word = 0; word < size_of(example.heads); ++word) {
    std::pair<float, int> rival{-HUGE_VALF, example.heads[word]};
    for (int head = kNone; head < size_of(example.heads); ++head) {
      if (head == word || head == example.heads[word]) continue;
      example.features.of_rough_arc(head, word, features);
      rival = std::max(rival, {pruner.weights().score(features), head});
    }
    for (const auto& [head, sign] : {std::pair(example.heads[word], 1.0F), std::pair(rival.second, -1.0F)}) {
      example.features.of_rough_arc(head, word, features);
      pruner.note(features, sign);
    }
    pruner.update(1);
  }
}

void learn_relations(const DependencyExample& example, const DependencyModel& model,
                     MarginLearner& labeller) {
  const std::vector<std::vector<int>> dependants = dependants_of(example.heads);
  FeatureList features;
  for (int word = 0; word < size_of(example.heads); ++word) {
    if (example.heads[word] == kNone) continue;
    example.features.of_relation(example.heads, dependants[word], word, features);
    labeller.learn_class(features, model.relations.size(), example.relations[word]);
  }
}

// Loss-augmented decoding: the update is against the tree with the highest score plus number of wrong heads.
void learn_tree(const DependencyExample& example, ArcScores arcs, MarginLearner& parser,
                const Monitor& monitor) {
  const std::vector<int>& right = example.heads;
  for (int word = 0; word < size_of(right); ++word) arcs(right[word], word) = 0;
  score_arcs(example.features, parser.weights(), arcs, {&monitor});
  for (int word = 0; word < size_of(right); ++word) arcs(right[word], word) -= 1;
  const std::vector<int> rival =
      parse_arcs(example.features, parser.weights(), arcs, {&monitor}).best(1)[0].heads;
  FeatureList features;
  float loss = 0;
  for (const std::vector<int>* heads : {&right, &rival}) {
    const float sign = heads == &right ? 1 : -1;
    for (int word = 0; word < size_of(right); ++word) {
      if (right[word] == rival[word]) continue;
      example.features.of_arc((*heads)[word], word, features);
      parser.note(features, sign);
      loss += 0.5F;
    }
    if (loss == 0) break;
    for_each_sibling(*heads, [&](int head, int sibling, int dependant) {
      example.features.of_siblings(head, sibling, dependant, features);
      parser.note(features, sign);
    });
  }
  parser.update(loss);
}

EventTable count_events(gsl::span<const DependencyExample> examples, const DependencyModel& model) {
  const EventVocabulary vocabulary(model);
  EventTable::Counts counts;
  for (const DependencyExample& example : examples)
    vocabulary.reranker(example.spellings, example.classes).count(example.heads, counts);
  return EventTable::from(std::move(counts));
}

void tune_reranking(gsl::span<const DependencyExample> held_out, const Monitor& monitor,
                    DependencyModel& model) {
  constexpr auto kCandidates = std::to_array({1, 2, 4, 8, 16, 32});
  constexpr auto kMixes = std::to_array({0.0F, 0.025F, 0.05F, 0.075F, 0.1F, 0.15F, 0.2F, 0.3F, 0.5F, 1.0F});
  constexpr auto kSharpnesses = std::to_array({0.5F, 0.75F, 1.0F, 1.25F, 1.5F, 2.0F, 2.5F, 3.0F, 4.0F});
  constexpr float kLeastPosterior = 1e-4F;
  const EventVocabulary vocabulary(model);
  const Budget budget{&monitor};
  std::array<std::array<int, kMixes.size()>, kCandidates.size()> right{};
  std::array<double, kSharpnesses.size()> likelihoods{};
  for (const DependencyExample& example : held_out) {
    ArcScores arcs = prune_arcs(example.features, HashedWeights(model.pruner), kUsualMostHeads, budget);
    score_arcs(example.features, HashedWeights(model.parser), arcs, budget);
    EisnerForest forest = parse_arcs(example.features, HashedWeights(model.parser), arcs, budget);
    Reranker reranker = vocabulary.reranker(example.spellings, example.classes);
    const std::vector<EisnerForest::Candidate> trees = forest.best(kCandidates.back());
    std::vector<std::pair<double, int>> judged;  // each tree's log probability and right heads
    judged.reserve(trees.size());
    for (const auto& [heads, score] : trees) {
      judged.emplace_back(reranker.log_probability(heads, model.events),
                          std::inner_product(heads.begin(), heads.end(), example.heads.begin(), 0,
                                             std::plus(), std::equal_to()));
    }
    for (size_t m = 0; m < kMixes.size(); ++m) {
      const auto score = [&](int rank) {
        return (1 - kMixes[m]) * trees[rank].score + kMixes[m] * judged[rank].first;
      };
      for (int k = 0, best = 0, rank = 0; k < size_of(kCandidates); ++k) {
        for (; rank < std::min(kCandidates[k], size_of(trees)); ++rank)
          best = score(rank) > score(best) ? rank : best;
        right[k][m] += judged[best].second;
      }
    }
    for (size_t s = 0; s < kSharpnesses.size(); ++s) {
      const ArcScores posteriors = forest.posteriors(kSharpnesses[s]);
      for (int word = 0; word < size_of(example.heads); ++word)
        likelihoods[s] += std::log(std::max(kLeastPosterior, posteriors(example.heads[word], word)));
    }
  }
  const auto highest = [](const auto& row) { return std::ranges::max(row); };
  const auto row = std::ranges::max_element(right, {}, highest);
  model.candidates = kCandidates[row - right.begin()];
  model.mix = kMixes[std::ranges::max_element(*row) - row->begin()];
  if (!held_out.empty())
    model.sharpness = kSharpnesses[std::ranges::max_element(likelihoods) - likelihoods.begin()];
}

}  // namespace graft::core

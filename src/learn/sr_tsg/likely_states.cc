#include "learn/sr_tsg/likely_states.h"

#include "learn/latent/shard_chart.h"

namespace graft::core {
namespace {

constexpr int kMostChoices = 10;
constexpr float kLeastPosterior = 0.002F;

}  // namespace

StateChoices take_likely_states(const TrainingSet& data, const Refinement& grammar,
                                Derivations& derivations) {
  StateChoices choices;
  ShardChart chart;
  std::vector<std::pair<float, int>> ranked;
  int node = 0;
  for (const Shard& shard : Shard::cut(data)) {
    chart.run(data.skeleton, grammar, shard);
    for (const int place : shard.places) {
      ranked.clear();
      for (int state = 0; state < grammar.layout.states[shard.nodes[place].symbol]; ++state) {
        ranked.emplace_back(chart.inside[place][state] * chart.outside[place][state], state);
      }
      const int most = std::min(kMostChoices, size_of(ranked));
      std::partial_sort(ranked.begin(), ranked.begin() + most, ranked.end(), std::greater());
      derivations.states[node++] = static_cast<uint8_t>(ranked[0].second);
      for (int rank = 0; rank < most && (rank == 0 || ranked[rank].first >= kLeastPosterior); ++rank) {
        choices.states.push_back(static_cast<uint8_t>(ranked[rank].second));
      }
      choices.end_node();
    }
  }
  return choices;
}

}  // namespace graft::core

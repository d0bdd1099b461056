#include "constituency/methods/sr_tsg/likely_subsymbols.h"

#include "constituency/methods/latent/shard_chart.h"

namespace graft::core {
namespace {

constexpr int kMostChoices = 10;
constexpr float kLeastPosterior = 0.002F;

}  // namespace

SubsymbolChoices take_likely_subsymbols(const TrainingSet& data, const LatentGrammar& grammar,
                                        Derivations& derivations) {
  SubsymbolChoices choices;
  ShardChart chart;
  std::vector<std::pair<float, int>> ranked;
  int node = 0;
  for (const Shard& shard : Shard::cut(data)) {
    chart.run(data.coarse, grammar, shard);
    for (const int place : shard.places) {
      ranked.clear();
      for (int subsymbol = 0; subsymbol < grammar.layout.subsymbols[shard.nodes[place].symbol]; ++subsymbol) {
        ranked.emplace_back(chart.inside[place][subsymbol] * chart.outside[place][subsymbol], subsymbol);
      }
      const int most = std::min(kMostChoices, size_of(ranked));
      std::partial_sort(ranked.begin(), ranked.begin() + most, ranked.end(), std::greater());
      derivations.subsymbols[node++] = static_cast<uint8_t>(ranked[0].second);
      for (int rank = 0; rank < most && (rank == 0 || ranked[rank].first >= kLeastPosterior); ++rank) {
        choices.subsymbols.push_back(static_cast<uint8_t>(ranked[rank].second));
      }
      choices.end_node();
    }
  }
  return choices;
}

}  // namespace graft::core

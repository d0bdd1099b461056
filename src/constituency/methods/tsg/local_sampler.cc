#include <numeric>

#include "constituency/methods/tsg/samplers.h"

namespace graft::core {
namespace {

// One fragment, or the two that it falls into.
struct Outcome {
  std::array<int, 2> fragments;
  size_t count;

  gsl::span<const int> list() const { return {fragments.data(), count}; }
};

// Resamples whether one node is a substitution site. The proposal is Cohn et al.'s (2010) equation 10 without
// its deltas, which matter only when both halves have the same root. The Metropolis-Hastings test puts them
// back, with their counterparts in the lower levels, and so it all but always accepts.
void resample_site(Chain& chain, int node) {
  Derivations& derivations = chain.derivations;
  const int parent = derivations.nodes[node].parent;
  const int top = derivations.fragment_root(parent);
  const auto outcome = [&] {
    return Outcome{{chain.fragments[top], chain.fragments[node]}, derivations.is_site[node] != 0 ? 2U : 1U};
  };
  const auto flip = [&] {
    derivations.is_site[node] ^= 1U;
    chain.refresh_upwards(parent);
  };
  const Outcome old = outcome();
  flip();
  const Outcome other = outcome();

  const Weight old_weight = chain.model.remove(old.list(), chain.random);
  const Weight odds =
      chain.model.independent_probability(old.list()) / chain.model.independent_probability(other.list());
  const bool changes = chain.random.uniform() * (1 + odds.value()) < 1;
  const Weight ratio = chain.model.add((changes ? other : old).list(), chain.random) / old_weight;
  if (!chain.accept(changes ? ratio * odds : ratio) || !changes) flip();
}

}  // namespace

void sweep_local(Chain& chain, const Monitor& monitor) {
  std::vector<int> nodes;
  for (const int tree : chain.shuffled_trees()) {
    monitor.check_cancelled();
    const int first = chain.derivations.tree_starts[tree];
    nodes.resize(chain.derivations.tree_starts[tree + 1] - 1 - first);
    std::iota(nodes.begin(), nodes.end(), first);
    chain.random.shuffle(nodes);
    for (const int node : nodes) resample_site(chain, node);
  }
}

}  // namespace graft::core

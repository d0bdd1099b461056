#include "constituency/methods/tsg/chain.h"

#include <numeric>

namespace graft::core {

Chain::Chain(Derivations& start, const std::vector<int>& subsymbol_counts, const FragmentPrior& prior,
             bool allows_growth, Random& source)
    : derivations(start),
      random(source),
      model(start.productions, subsymbol_counts, prior, allows_growth),
      fragments(start.nodes.size()) {
  for (int node = 0; node < size_of(fragments); ++node) {
    refresh(node);
    if (start.is_site[node] == 0) continue;
    model.add({&fragments[node], 1}, random);
    model.settle(true);
  }
}

void Chain::refresh(int node) {
  const auto part = [&](int child) {
    if (child == kNone) return frontier(0);
    return derivations.is_site[child] != 0 ? frontier(derivations.subsymbols[child]) : fragments[child];
  };
  const Derivations::Node& source = derivations.nodes[node];
  fragments[node] =
      model.intern({source.production, part(source.left), part(source.right)}, derivations.subsymbols[node]);
}

void Chain::refresh_upwards(int node) {
  for (refresh(node); derivations.is_site[node] == 0; refresh(node)) node = derivations.nodes[node].parent;
}

bool Chain::accept(const Weight& ratio) {
  const bool accepted = ratio.value() >= 1 || random.uniform() < ratio.value();
  model.settle(accepted);
  ++proposals;
  acceptances += accepted ? 1 : 0;
  return accepted;
}

std::vector<int> Chain::shuffled_trees() {
  std::vector<int> order(derivations.tree_count());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  return order;
}

Chain::Summary Chain::finish_sweep() {
  model.collect_garbage(fragments);
  Summary summary{
      .log_posterior = model.resample(random),
      .acceptance = static_cast<double>(acceptances) / static_cast<double>(std::max(1L, proposals))};
  for (int node = 0; node < model.node_count(); ++node)
    summary.fragments += !model.tsg().is_on() || model.tsg().customers(node) > 0 ? 1 : 0;
  proposals = acceptances = 0;
  return summary;
}

}  // namespace graft::core

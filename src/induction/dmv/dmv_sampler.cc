#include "induction/dmv/dmv_sampler.h"

#include <numeric>

namespace graft::core {

DmvSampler::DmvSampler(const StringSet& data, uint64_t seed)
    : data_(data),
      layout_(data.alphabet.size()),
      model_(layout_),
      derivations_(data.strings.size()),
      random_(seed),
      chart_(model_, model_.index(), forest_) {}

std::vector<int> DmvSampler::fragments_of(gsl::span<const DmvStep> steps) {
  std::vector<int> fragments;
  std::vector<int> parts;
  const auto take = [&](int node) {
    if (node == kNone || forest_.forest.nodes[node].symbol == kNone) return frontier(0);
    const int part = parts.back();
    parts.pop_back();
    return part;
  };
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    const Forest::Edge& edge = forest_.forest.edges[step->edge];
    const int first = take(edge.left);
    const int body = model_.intern(edge.rule, first, take(edge.right));
    parts.push_back(step->is_site ? frontier(0) : body);
    if (step->is_site) fragments.push_back(body);
  }
  std::ranges::reverse(fragments);
  return fragments;
}

void DmvSampler::start(const DmvGrammar& grammar, int longest, const FunctionWords& leaves,
                       double cut_probability, const Monitor& monitor) {
  const DmvBodyIndex no_bodies(layout_);
  DmvChart chart(grammar, no_bodies, forest_);
  for (int index = 0; index < size_of(derivations_); ++index) {
    const Terminals& string = data_.strings[index];
    if (size_of(string) > longest) continue;
    layout_.build_forest(string, leaves.as_leaves(string), {&monitor}, forest_);
    if (!std::isfinite(chart.run_inside<true>(word_scales(data_.alphabet, string), {}))) continue;
    chart.trace(kHeaviest, steps_);
    for (DmvStep& step : gsl::span(steps_).subspan(1)) step.is_site = random_.uniform() < cut_probability;
    derivations_[index] = fragments_of(steps_);
    model_.seat(derivations_[index], random_);
    model_.commit();
  }
}

void DmvSampler::resample_string(int index, const FunctionWords& leaves) {
  const Terminals& string = data_.strings[index];
  std::vector<int>& derivation = derivations_[index];
  const Weight before = model_.unseat(derivation, random_);
  layout_.build_forest(string, leaves.as_leaves(string), {}, forest_);
  if (!std::isfinite(chart_.run_inside(word_scales(data_.alphabet, string), {}))) return model_.rollback();
  chart_.trace([&](int count, auto&& weight) { return random_.choose(count, weight); }, steps_);
  std::vector<int> proposal = fragments_of(steps_);
  Weight ratio = model_.proposal_probability(derivation) / model_.proposal_probability(proposal);
  ratio *= model_.seat(proposal, random_) / before;
  if (!derivation.empty() && !(random_.uniform() < ratio.value())) return model_.rollback();
  model_.commit();
  derivation = std::move(proposal);
}

void DmvSampler::sweep(int longest, const FunctionWords& leaves, const Monitor& monitor) {
  std::vector<int> order(derivations_.size());
  std::iota(order.begin(), order.end(), 0);
  random_.shuffle(order);
  for (const int index : order) {
    monitor.check_cancelled();
    if (size_of(data_.strings[index]) <= longest) resample_string(index, leaves);
  }
  model_.compact(derivations_);
}

}  // namespace graft::core

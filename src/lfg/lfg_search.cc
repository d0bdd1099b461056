#include "lfg/lfg_search.h"

#include <numeric>

namespace graft::core {

std::optional<double> choose_variants(const LfgGrammar& grammar, Discarding discarding, bool discards,
                                      Composition& composition) {
  constexpr int kMostTries = 150;
  const Table<int>& starts = grammar.fragments.variant_starts;
  const auto first_of = [&](int use) { return starts[composition.shape_of(use)]; };
  const auto end_of = [&](int use) { return starts[composition.shape_of(use) + 1]; };
  // Uses with the fewest variants constrain the search most, so they go first.
  std::vector<int> order(composition.use_count());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int use) { return end_of(use) - first_of(use); });

  Unifier& structure = composition.structure();
  const std::function<bool()> keeps = [&] { return !discards; };
  std::vector<std::pair<int, Unifier::Mark>> path{{first_of(order[0]) - 1, structure.mark()}};
  const auto add_harmless = [&](Composition::Pairs which) {
    for (size_t i = 0; discards && i < order.size(); ++i)
      composition.add_harmless_pairs(order[i], path[i].first, which);
  };
  for (int tries = 0;; ++tries) {
    if (path.empty() || tries == kMostTries + size_of(order)) return std::nullopt;
    const int use = order[path.size() - 1];
    structure.undo(path.back().second);
    if (++path.back().first == end_of(use)) {
      path.pop_back();
    } else if (composition.unify(use, path.back().first, keeps) && structure.is_coherent()) {
      if (path.size() < order.size()) {
        path.emplace_back(first_of(order[path.size()]) - 1, structure.mark());
        continue;
      }
      add_harmless(Composition::Pairs::structural);
      if (structure.is_complete()) break;
    }
  }
  add_harmless(Composition::Pairs::plain);
  double total = 0;
  for (size_t i = 0; i < order.size(); ++i) {
    const int variant = path[i].first;
    const auto [seen, generalised] =
        grammar.masses_of_variant(composition.shape_of(order[i]), variant, discarding);
    total +=
        std::log(composition.has_discarded(order[i]) ? generalised / grammar.generalisations[variant] : seen);
  }
  return total;
}

bool LfgSampler::unify_some_variant(int use, Composition& composition) {
  const LfgFragments& fragments = grammar_.fragments;
  const int shape = composition.shape_of(use);
  const auto [place, is_new] = variants_.try_emplace(shape);
  for (int variant = fragments.variant_starts[shape]; is_new && variant < fragments.variant_starts[shape + 1];
       ++variant) {
    const auto [seen, generalised] = grammar_.masses_of_variant(shape, variant, settings_.discarding);
    place->second.add({variant, false}, seen);
    place->second.add({variant, true}, generalised);
  }
  const std::pair<int, bool>* drawn = place->second.draw(random_);
  if (drawn == nullptr) return false;
  // Discard keeps a proper subset of the discardable pairs, drawn uniformly.
  std::vector<bool> kept;
  for (int pair = fragments.pair_starts[drawn->first]; pair < fragments.pair_starts[drawn->first + 1];
       ++pair) {
    if (fragments.is_discardable(pair)) kept.push_back(true);
  }
  while (drawn->second && std::ranges::count(kept, false) == 0)
    std::generate(kept.begin(), kept.end(), [&] { return random_.below(2) == 0; });
  size_t next = 0;
  return composition.unify(use, drawn->first, [&]() -> bool { return kept[next++]; });
}

std::optional<Composition> LfgSampler::draw(int root, int most_uses, const DrawShape& draw_shape) {
  constexpr int kMostTries = 30;  // after these, the competition set is taken to be empty
  Composition composition(grammar_);
  std::vector<int> below;
  for (std::vector<int> sites{root}; !sites.empty();
       sites.insert(sites.end(), below.rbegin(), below.rend())) {
    const Composition::Mark before = composition.mark();
    for (int tries = 0;; ++tries, composition.undo(before)) {
      const int shape = draw_shape(sites.back(), below);
      if (shape < 0 || tries == kMostTries || composition.use_count() == most_uses) return std::nullopt;
      const int use = composition.substitute(shape);
      if (!settings_.uses_f_structures) break;
      const bool is_unique = unify_some_variant(use, composition);
      if (is_unique && composition.structure().is_coherent()) break;
      if (settings_.competition < (is_unique ? Competition::coherence : Competition::uniqueness))
        return std::nullopt;
    }
    sites.pop_back();
  }
  return composition.structure().is_complete() ? std::optional(std::move(composition)) : std::nullopt;
}

}  // namespace graft::core

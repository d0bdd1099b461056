#include <numeric>

#include "base/error.h"
#include "constituency/grammar/latent_grammar.h"

namespace graft::core {
namespace {

void validate(const Fragments& fragments, const CoarseGrammar& coarse, const Lexicon& lexicon,
              const SubsymbolLayout& layout) {
  constexpr float kMostFactor = 1e12F;
  const size_t count = fragments.productions.size();
  require_valid(fragments.lefts.size() == count && fragments.rights.size() == count &&
                    fragments.factors.size() == count,
                "fragment count");
  require_valid(all_within(fragments.productions, 0, coarse.rule_count() + lexicon.entry_count() - 1),
                "fragment rules");
  require_valid(is_partition(fragments.root_starts, count, fragments.root_subsymbols.size()) &&
                    fragments.root_weights.size() == fragments.root_subsymbols.size(),
                "fragment roots");
  require_valid(
      all_within(fragments.factors, 0, kMostFactor) && all_within(fragments.root_weights, 0, kMostFactor),
      "fragment weights");
  const auto production_of = [&](int node) {
    return production(coarse, lexicon, fragments.productions[node]);
  };
  for (int node = 0; node < fragments.size(); ++node) {
    const auto fits = [&](int part, int symbol) {
      return is_frontier(part) ? frontier_subsymbol(part) < layout.subsymbols_of(symbol)
                               : part < node && production_of(part).parent == symbol;
    };
    const Production own = production_of(node);
    bool valid = fits(fragments.lefts[node], own.left) && fits(fragments.rights[node], own.right);
    for (int root = fragments.root_starts[node]; root < fragments.root_starts[node + 1]; ++root) {
      valid = valid && fragments.root_subsymbols[root] < layout.subsymbols[own.parent];
    }
    require_valid(valid, "fragment parts");
  }
}

// A stable counting sort. Returns where each key's items start.
template <class Key>
std::vector<int> sort_by(std::vector<int>& items, int key_count, Key&& key) {
  std::vector<int> starts(key_count + 2);
  for (const int item : items) ++starts[key(item) + 2];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (const int item : std::vector<int>(items)) items[starts[key(item) + 1]++] = item;
  starts.pop_back();
  return starts;
}

}  // namespace

void LatentGrammar::index_fragments(const CoarseGrammar& coarse, const Lexicon& lexicon) {
  if (fragments.empty()) return;
  core::validate(fragments, coarse, lexicon, layout);
  std::vector<int> seeds;
  std::vector<int> built;
  std::vector<uint8_t> is_part(fragments.size());
  const auto first_part = [&](int node) {
    return is_frontier(fragments.lefts[node]) ? fragments.rights[node] : fragments.lefts[node];
  };
  for (int node = 0; node < fragments.size(); ++node) {
    (is_frontier(first_part(node)) ? seeds : built).push_back(node);
    for (const int part : {fragments.lefts[node], fragments.rights[node]}) {
      if (!is_frontier(part)) is_part[part] = 1;
    }
  }
  const int productions = coarse.rule_count() + lexicon.entry_count();
  const auto production_of = [&](int node) { return fragments.productions[node]; };
  fragments.seed_starts = sort_by(seeds, productions, production_of);
  sort_by(built, productions, production_of);
  fragments.use_starts = sort_by(built, fragments.size(), first_part);

  std::vector<Fragments::Use> uses;
  uses.reserve(built.size());
  for (const int node : built) {
    const bool is_left = !is_frontier(fragments.lefts[node]);
    uses.push_back(
        {production_of(node), node, is_left ? fragments.rights[node] : fragments.lefts[node], is_left});
  }
  fragments.seeds = std::move(seeds);
  fragments.uses = std::move(uses);
  fragments.is_part = std::move(is_part);
}

}  // namespace graft::core

#include "lfg/lfg_grammar.h"

#include <numeric>

#include "base/error.h"
#include "syntax/tree.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

void validate_shape(const LfgFragments& fragments, int shape) {
  int open = 1;
  for (int node = fragments.node_starts[shape]; node < fragments.node_starts[shape + 1]; ++node) {
    const int children = fragments.node_children[node];
    require_valid(
        open > 0 && (children >= 0 || fragments.words.tags[-1 - children] == fragments.node_labels[node]),
        "fragment shape");
    open += std::max(children, 0) - 1;
    require_valid(open <= fragments.node_count(shape), "fragment shape");
  }
  require_valid(open == 0 && fragments.node_children[fragments.node_starts[shape]] != LfgFragments::kFrontier,
                "fragment shape");
}

void validate_variant(const LfgFragments& fragments, int variant, gsl::span<const int> phi) {
  const int first = fragments.pair_starts[variant];
  const int units = size_of(phi) + fragments.pair_starts[variant + 1] - first;
  const auto is_below = [](int index, int end) { return index >= 0 && index < end; };
  require_valid(std::ranges::all_of(phi, [&](int unit) { return is_below(unit, units); }), "phi links");
  for (int pair = first; pair < fragments.pair_starts[variant + 1]; ++pair) {
    const FStructure::Kind kind = fragments.kind(pair);
    require_valid(kind <= FStructure::Kind::form && is_below(fragments.pair_units[pair], units) &&
                      is_below(fragments.values[pair],
                               kind == FStructure::Kind::unit ? units : fragments.names.size()) &&
                      is_below(fragments.anchors[pair], size_of(phi)),
                  "f-structure pair");
  }
}

}  // namespace

void LfgFragments::validate() const {
  constexpr float kMostCount = 1e12F;
  for (const StringTable* table : {&labels, &names, &words.keys}) {
    require_valid(table->is_valid(), "names");
    for (const std::string_view name : table->views())
      require_valid(!find_invalid_utf8(name) && (table != &labels || !name.empty()), "name text");
  }
  require_valid(labels.size() > 0 && labels[labels.size() - 1] == kRootLabel &&
                    words.is_valid(labels.size(), 1, kMostCount),
                "labels");
  require_valid(singleton_share >= 0 && singleton_share <= 1 && all_within(counts, 1, kMostCount),
                "fragment counts");
  require_valid(!node_starts.empty() && is_partition(node_starts, shape_count(), node_labels.size()) &&
                    node_children.size() == node_labels.size() &&
                    all_within(node_labels, 0, labels.size() - 1) &&
                    all_within(node_children, -words.item_count(), size_of(node_labels)),
                "fragment nodes");
  const size_t pairs = pair_units.size();
  require_valid(is_partition(variant_starts, shape_count(), counts.size()) &&
                    is_partition(pair_starts, counts.size(), pairs) && attributes.size() == pairs &&
                    kinds.size() == pairs && values.size() == pairs && anchors.size() == pairs &&
                    all_within(attributes, 0, names.size() - 1),
                "f-structures");
  size_t links = 0;
  for (int shape = 0; shape < shape_count(); ++shape) {
    require_valid(node_count(shape) > 0 && variant_starts[shape] < variant_starts[shape + 1],
                  "fragment size");
    validate_shape(*this, shape);
    for (int variant = variant_starts[shape]; variant < variant_starts[shape + 1];
         ++variant, links += node_count(shape)) {
      require_valid(links + node_count(shape) <= phi.size(), "phi links");
      validate_variant(*this, variant, {phi.data() + links, static_cast<size_t>(node_count(shape))});
    }
  }
}

LfgGrammar::LfgGrammar(LfgFragments source) : fragments(std::move(source)) {
  constexpr int kMostDiscardable = 500;  // keeps the number of subsets in a double
  fragments.validate();
  const StringTable& names = fragments.names;
  predicate = names.find(FStructure::kPredicate).value_or(-1);
  member = names.find(FStructure::kMember).value_or(-1);
  for (const std::string_view name : names.views()) {
    const SemanticForm form = SemanticForm::read(name);
    Frame& frame = frames.emplace_back();
    for (const std::string& function : form.thematic)
      frame.thematic.push_back(names.find(function).value_or(-1));
    frame.governed = frame.thematic;
    for (const std::string& function : form.athematic)
      frame.governed.push_back(names.find(function).value_or(-1));
    governable.push_back(is_governable(name) ? 1 : 0);
  }
  by_shape_.resize(fragments.shape_count());
  by_label_.resize(fragments.labels.size());
  for (int shape = 0, links = 0; shape < fragments.shape_count(); ++shape) {
    for (int variant = fragments.variant_starts[shape]; variant < fragments.variant_starts[shape + 1];
         ++variant) {
      phi_starts.push_back(std::exchange(links, links + fragments.node_count(shape)));
      int discardable = 0;
      for (int pair = fragments.pair_starts[variant]; pair < fragments.pair_starts[variant + 1]; ++pair)
        discardable += fragments.is_discardable(pair) ? 1 : 0;
      generalisations.push_back(std::exp2(std::min(discardable, kMostDiscardable)) - 1);
      for (Masses* sums : {&by_shape_[shape], &by_label_[fragments.root_label(shape)]}) {
        sums->seen += fragments.counts[variant];
        sums->generalised += fragments.counts[variant] * generalisations.back();
      }
    }
  }
  index_yields();
}

std::vector<int> LfgGrammar::yield_of(int shape) const {
  std::vector<int> symbols;
  for (int node = fragments.node_starts[shape]; node < fragments.node_starts[shape + 1]; ++node) {
    const int children = fragments.node_children[node];
    if (children <= 0)
      symbols.push_back(children == LfgFragments::kFrontier ? fragments.node_labels[node]
                                                            : word_symbol(-1 - children));
  }
  return symbols;
}

void LfgGrammar::index_yields() {
  std::vector<std::vector<int>> all(fragments.shape_count());
  std::vector<const std::vector<int>*> sorted(all.size());
  for (int shape = 0; shape < size_of(all); ++shape) sorted[shape] = &(all[shape] = yield_of(shape));
  std::ranges::stable_sort(sorted, [](const auto* first, const auto* second) { return *first < *second; });
  std::vector<int> nodes;
  yields = Trie::from(sorted, nodes);
  shapes_by_yield.resize(yields.size());
  promises.resize(yields.size());
  for (size_t i = 0; i < sorted.size(); ++i) {
    const auto shape = static_cast<int>(sorted[i] - all.data());
    shapes_by_yield[nodes[i]].push_back(shape);
    promises[nodes[i]] += static_cast<float>(masses_of_shape(shape, Discarding::none).seen);
  }
  yields.spread_highest(promises);
}

LfgGrammar::Masses LfgGrammar::weigh(int shape, Masses counts, Discarding discarding) const {
  constexpr double kMostReserved = 0.99;  // in a tiny corpus every fragment is a singleton
  const auto [seen, generalised] = by_label_[fragments.root_label(shape)];
  if (discarding == Discarding::none || generalised == 0) return {counts.seen / seen, 0};
  if (discarding == Discarding::simple)
    return {counts.seen / (seen + generalised), counts.generalised / (seen + generalised)};
  const double reserved = std::clamp(double{fragments.singleton_share}, 1 - kMostReserved, kMostReserved);
  return {(1 - reserved) * counts.seen / seen, reserved * counts.generalised / generalised};
}

}  // namespace graft::core

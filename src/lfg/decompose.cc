#include "lfg/decompose.h"

#include <numeric>

namespace graft::core {

Decomposer::Decomposer(const Sentence& sentence)
    : sentence_(sentence),
      whole_(sentence.f_structure),
      pair_starts_(whole_.units + 1),
      has_node_(whole_.units),
      is_set_(whole_.units) {
  // A form that no node claims goes to its unit's first word, or else its last node, or else the root.
  std::vector<int> owners(whole_.units);
  for (int node = 0; node < sentence.tree.size(); ++node) {
    const int unit = whole_.phi[node];
    if (!has_node_[unit] || !sentence.tree.is_tag(owners[unit])) owners[unit] = node;
    has_node_[unit] = true;
  }
  for (const FStructure::Pair& pair : whole_.pairs) {
    ++pair_starts_[pair.unit + 1];
    is_set_[pair.unit] = is_set_[pair.unit] || pair.attribute == FStructure::kMember;
    if (pair.kind == FStructure::Kind::unit && !has_node_[pair.target])
      owners[pair.target] = owners[pair.unit];
    anchors_.push_back(pair.target >= 0 ? pair.target : owners[pair.unit]);
  }
  std::partial_sum(pair_starts_.begin(), pair_starts_.end(), pair_starts_.begin());
}

LfgPiece Decomposer::cut(gsl::span<const int> expanded) const {
  using enum FStructure::Kind;
  LfgPiece piece{{expanded[0]}};
  for (const int node : expanded)
    std::ranges::copy(sentence_.tree.children(node), std::back_inserter(piece.nodes));
  std::ranges::sort(piece.nodes);
  std::vector<int> numbers(whole_.units, -1), reached;
  const auto reach = [&](int each) {
    if (numbers[each] < 0) numbers[each] = size_of(reached), reached.push_back(each);
    return numbers[each];
  };
  for (const int node : piece.nodes) piece.phi.push_back(reach(whole_.phi[node]));
  const int linked = size_of(reached);
  const auto is_linked = [&](int each) { return numbers[each] >= 0 && numbers[each] < linked; };
  const auto keeps_form = [&](int pair) {
    return whole_.pairs[pair].kind == form && std::ranges::binary_search(expanded, anchors_[pair]);
  };

  // A unit matters if it has a node or a form here, or has no node anywhere and leads to one that matters.
  std::vector<bool> matters(whole_.units);
  for (int each = 0; each < whole_.units; ++each) matters[each] = is_linked(each);
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    for (int pair = size_of(whole_.pairs) - 1; pair >= 0; --pair) {
      const FStructure::Pair& source = whole_.pairs[pair];
      const bool leads_on = source.kind == unit && matters[source.target] && !has_node_[source.unit];
      if (!matters[source.unit] && (keeps_form(pair) || leads_on)) has_changed = matters[source.unit] = true;
    }
  }

  for (size_t next = 0; next < reached.size(); ++next) {
    for (int pair = pair_starts_[reached[next]]; pair < pair_starts_[reached[next] + 1]; ++pair) {
      const FStructure::Pair& source = whole_.pairs[pair];
      const auto add = [&](int target, bool is_discardable) {
        piece.pairs.push_back({pair, static_cast<int>(next), target, is_discardable});
      };
      if (source.kind == atom) add(0, true);
      if (keeps_form(pair))
        add(static_cast<int>(std::ranges::lower_bound(piece.nodes, anchors_[pair]) - piece.nodes.begin()),
            false);
      if (source.kind != unit) continue;
      // Modifiers and the members of sets go with their words. Left behind, they could never be filled again.
      const bool is_optional =
          source.attribute == FStructure::kMember ||
          (!is_governable(source.attribute) && (has_node_[source.target] || is_set_[source.target]));
      if (matters[source.target] || !is_optional) add(reach(source.target), !matters[source.target]);
    }
  }
  return piece;
}

}  // namespace graft::core

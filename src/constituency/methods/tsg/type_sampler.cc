#include <numeric>

#include "constituency/methods/tsg/samplers.h"

namespace graft::core {
namespace {

// Larger blocks are all but never accepted.
constexpr size_t kLargestBlock = 50;

// A rule's token, seen from the one of its three nodes whose subsymbol may change.
struct RuleToken {
  // The production, the two other nodes' subsymbols, and the pair of subsymbols that this node is in.
  std::array<int, 4> block;
  int node;

  friend bool operator<(const RuleToken& a, const RuleToken& b) {
    return std::tie(a.block, a.node) < std::tie(b.block, b.node);
  }
};

// Each symbol's subsymbols are paired at random, and a move swaps the two subsymbols of a pair throughout a
// block. That is its own inverse and leaves every block as it was, so the proposal is symmetric.
class TypeSampler {
 public:
  explicit TypeSampler(Chain& chain) : chain_(chain), derivations_(chain.derivations) {
    for (const Production& production : derivations_.productions) {
      partners_.resize(std::max(size_of(partners_), production.parent + 1));
      std::vector<int>& partners = partners_[production.parent];
      if (!partners.empty()) continue;
      std::vector<int> order(chain.model.subsymbols(production.parent));
      std::iota(order.begin(), order.end(), 0);
      partners = order;
      chain.random.shuffle(order);
      for (size_t i = 0; i + 1 < order.size(); i += 2) std::swap(partners[order[i]], partners[order[i + 1]]);
    }
  }

  void run(int position, const Monitor& monitor) {
    std::vector<std::vector<int>> by_production(derivations_.productions.size());
    for (int node = 0; node < size_of(derivations_.nodes); ++node)
      by_production[derivations_.nodes[node].production].push_back(node);
    for (const std::vector<int>& nodes : by_production) {
      monitor.check_cancelled();
      const std::vector<RuleToken> tokens = tokens_of(nodes, position);
      for (auto first = tokens.begin(), last = first; first != tokens.end(); first = last) {
        last = std::find_if(first, tokens.end(),
                            [&](const RuleToken& token) { return token.block != first->block; });
        if (const gsl::span block(&*first, last - first); block.size() <= kLargestBlock) try_swap(block);
      }
    }
  }

 private:
  std::vector<RuleToken> tokens_of(const std::vector<int>& nodes, int position) const {
    std::vector<RuleToken> tokens;
    for (const int index : nodes) {
      const Derivations::Node& node = derivations_.nodes[index];
      std::array<int, 3> places{index, node.left, node.right};
      // Tokens that touch another of their production sit out: a swap in one would move the other to another
      // block.
      const auto is_alike = [&](int other) {
        return other != kNone && derivations_.nodes[other].production == node.production;
      };
      if (places[position] == kNone || is_alike(node.left) || is_alike(node.right) || is_alike(node.parent))
        continue;
      std::swap(places[0], places[position]);
      const auto subsymbol = [&](int place) {
        return places[place] == kNone ? 0 : int{derivations_.subsymbols[places[place]]};
      };
      if (partner(places[0]) != subsymbol(0))
        tokens.push_back(
            {{node.production, subsymbol(1), subsymbol(2), std::min(subsymbol(0), partner(places[0]))},
             places[0]});
    }
    std::sort(tokens.begin(), tokens.end());
    return tokens;
  }

  int partner(int node) const { return partners_[derivations_.symbol(node)][derivations_.subsymbols[node]]; }

  void try_swap(gsl::span<const RuleToken> block) {
    std::vector<int> roots;
    for (const RuleToken& token : block) {
      roots.push_back(derivations_.fragment_root(token.node));
      if (const int parent = derivations_.nodes[token.node].parent; parent != kNone)
        roots.push_back(derivations_.fragment_root(parent));
    }
    std::ranges::sort(roots);
    roots.erase(std::unique(roots.begin(), roots.end()), roots.end());
    const auto fragments = [&] {
      std::vector<int> ids(roots.size());
      std::ranges::transform(roots, ids.begin(), [&](int root) { return chain_.fragments[root]; });
      return ids;
    };
    const auto swap_subsymbols = [&] {
      for (const RuleToken& token : block) {
        derivations_.subsymbols[token.node] = static_cast<uint8_t>(partner(token.node));
        chain_.refresh_upwards(token.node);
        if (const int parent = derivations_.nodes[token.node].parent; parent != kNone)
          chain_.refresh_upwards(parent);
      }
    };
    const Weight old_weight = chain_.model.remove(fragments(), chain_.random);
    swap_subsymbols();
    if (!chain_.accept(chain_.model.add(fragments(), chain_.random) / old_weight)) swap_subsymbols();
  }

  Chain& chain_;
  Derivations& derivations_;
  std::vector<std::vector<int>> partners_;  // indexed by symbol and subsymbol
};

}  // namespace

void sweep_types(Chain& chain, const Monitor& monitor) {
  const int position = chain.random.below(3);
  TypeSampler(chain).run(position, monitor);
}

}  // namespace graft::core

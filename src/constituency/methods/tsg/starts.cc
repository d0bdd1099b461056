#include "constituency/methods/tsg/starts.h"

#include "syntax/head_rules.h"

namespace graft::core {
namespace {

// Post and Gildea 2009, section 3.1: a word's spine is all the rules that it heads, cut off from the root's.
void mark_spines(const CoarseGrammar& coarse, const HeadRules& rules, Derivations& derivations) {
  std::vector<int> children;
  std::vector<std::string_view> labels;
  for (int phrase = 0; phrase < size_of(derivations.nodes); ++phrase) {
    const int symbol = derivations.symbol(phrase);
    if (symbol >= coarse.first_intermediate || symbol == kRootSymbol) continue;
    children.clear();
    labels.clear();
    for (std::vector<int> agenda{phrase}; !agenda.empty();) {
      const int node = agenda.back();
      agenda.pop_back();
      if (node == phrase || coarse.is_intermediate(derivations.symbol(node))) {
        agenda.push_back(derivations.nodes[node].right);
        if (derivations.nodes[node].left != kNone) agenda.push_back(derivations.nodes[node].left);
      } else {
        children.push_back(node);
        labels.push_back(coarse.labels[derivations.symbol(node)]);
      }
    }
    for (int node = children[rules.head_child(coarse.labels[symbol], labels)]; node != phrase;
         node = derivations.nodes[node].parent) {
      derivations.is_site[node] = 0;
    }
  }
}

}  // namespace

void place_sites(Start start, const Training& training, Random& random, Derivations& derivations) {
  for (size_t node = 0; node < derivations.nodes.size(); ++node) {
    const bool joins = start == Start::maximal || (start == Start::even && random.uniform() < 0.5);
    derivations.is_site[node] = joins && derivations.nodes[node].parent != kNone ? 0 : 1;
  }
  if (start != Start::spinal) return;

  mark_spines(training.data.coarse, training.head_rules, derivations);
}

}  // namespace graft::core

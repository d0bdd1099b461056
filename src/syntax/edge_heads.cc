#include "syntax/edge_heads.h"

#include <algorithm>

#include "syntax/clean.h"
#include "syntax/head_rules.h"
#include "syntax/punctuation.h"

namespace graft::core {
namespace {

// These rules see a child as EDGE-CATEGORY, with `_` for no edge label. Negra, TIGER, TueBa-D/Z and Alpino
// mark no head in a noun kernel, an adpositional phrase, a coordination, a name or a clause of fields.
constexpr std::string_view kEdgeRules = R"(
* left  HD|hd AC rhd|whd|cmp nucl
* right NK-NN NK-NE|NK-PN|NK-MPN NK-NP|NK-CNP NK-PPER|NK-PDS|NK-PIS NK PNC|NMC|ADC|AVC
* left  CJ|KONJ|cnj PH mwp|dp _-LK _-VC _-FKOORD
)";

}  // namespace

std::vector<int> find_heads_by_edges(const Sentence& sentence, gsl::span<const std::string_view> edges) {
  static const HeadRules rules = HeadRules::from_text(kEdgeRules, "the rules for edge labels");
  if (std::ranges::none_of(edges, [](std::string_view edge) { return rules.knows(edge); })) return {};
  const Tree& tree = sentence.tree;
  // Among the children that are equal by the rules, the first wins, so they are put in order of preference.
  const auto drawback = [&](int child) {
    const Tree::Node& node = tree.nodes[child];
    const bool is_mark = tree.is_tag(child) && is_punctuation(sentence.form_under(child), node.label);
    return std::tuple(edges[child].empty(), is_mark, edges[child].empty() && tree.is_tag(child));
  };
  std::vector<int> heads(tree.size(), kNone);
  for (int node = 0; node < tree.size(); ++node) {
    std::vector<int> children = tree.children(node);
    if (children.empty()) continue;
    std::ranges::stable_sort(children, {}, drawback);
    std::vector<std::string> names;
    names.reserve(children.size());
    for (const int child : children) {
      names.push_back(std::string(edges[child].empty() ? "_" : edges[child]) + "-" +
                      std::string(without_function_tags(tree.nodes[child].label)));
    }
    heads[node] = children[rules.head_child("", std::vector<std::string_view>(names.begin(), names.end()))];
  }
  return heads;
}

}  // namespace graft::core

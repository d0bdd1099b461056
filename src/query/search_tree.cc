#include "query/search_tree.h"

#include <array>
#include <charconv>

#include "syntax/dependencies.h"

namespace graft::core {

SearchTree::SearchTree(const Sentence& sentence) {
  const Tree& tree = sentence.tree;
  const std::vector<int> heads = find_head_children(tree, HeadRules::penn());
  std::vector<int> places(tree.size());
  const auto add = [&](std::string_view label, int parent, int source, bool is_head) {
    const int place = parent < 0 ? 0 : nodes[parent].children++;
    nodes.push_back({label, parent, source, tree.nodes[source].begin, tree.nodes[source].end, size() + 1,
                     place, 0, is_head});
  };
  tree.walk(
      [&](int node) {
        const int parent = tree.nodes[node].parent;
        places[node] = size();
        add(tree.nodes[node].label, parent < 0 ? parent : places[parent], node,
            parent >= 0 && heads[parent] == node);
        if (!tree.edge_labels.empty()) nodes.back().edge_label = tree.edge_labels[node];
        if (tree.is_tag(node)) add(sentence.form_under(node), places[node], node, true);
      },
      [&](int node) { nodes[places[node]].after = size(); });
}

std::optional<Relation> Relation::take(std::string_view& text) {
  using enum Kind;
  struct Spelling {
    std::string_view forward;
    std::string_view inverse;
    Kind kind;
    int place = 0;
  };
  // A longer spelling comes before any that is a prefix of it, so the first match is the longest.
  constexpr auto kSpellings = std::to_array<Spelling>({
      {"<<,", ">>,", leftmost},
      {"<<-", ">>-", rightmost},
      {"<<`", ">>`", rightmost},
      {"<<", ">>", descendant},
      {"<,", ">,", nth_child, 1},
      {"<-", ">-", nth_child, -1},
      {"<`", ">`", nth_child, -1},
      {"<:", ">:", only_child},
      {"<#", ">#", head_child},
      {"<", ">", child},
      {"$++", "$--", later_sister},
      {"$..", "$,,", later_sister},
      {"$+", "$-", next_sister},
      {"$.", "$,", next_sister},
      {"$", "$", sister},
      {"..", ",,", later},
      {".", ",", next},
      {"==", "==", same},
  });
  for (const Spelling& spelling : kSpellings) {
    if (!text.starts_with(spelling.forward) && !text.starts_with(spelling.inverse)) continue;
    // Two backquotes are the Penn tag of an opening quotation mark.
    if (spelling.forward.ends_with('`') && text.substr(spelling.forward.size()).starts_with('`')) continue;
    Relation relation(spelling.kind, !text.starts_with(spelling.forward), spelling.place);
    text.remove_prefix(spelling.forward.size());
    uint16_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if ((spelling.kind == child || spelling.place < 0) && error == std::errc() && number > 0) {
      text.remove_prefix(end - text.data());
      relation = {nth_child, relation.is_inverse_, spelling.place < 0 ? -number : number};
    }
    return relation;
  }
  return std::nullopt;
}

bool Relation::holds(const SearchTree& tree, int first, int second) const {
  if (is_inverse_) std::swap(first, second);
  const SearchTree::Node &a = tree.nodes[first], &b = tree.nodes[second];
  const bool dominates = first < second && second < a.after;
  const bool are_sisters = a.parent == b.parent && first != second;
  switch (kind_) {
    case Kind::child:
      return b.parent == first;
    case Kind::nth_child:
      return b.parent == first && b.place == (place_ > 0 ? place_ - 1 : a.children + place_);
    case Kind::only_child:
      return b.parent == first && a.children == 1;
    case Kind::head_child:
      return b.parent == first && b.is_head;
    case Kind::descendant:
      return dominates;
    case Kind::leftmost:
      return dominates && a.begin == b.begin;
    case Kind::rightmost:
      return dominates && a.end == b.end;
    case Kind::sister:
      return are_sisters;
    case Kind::next_sister:
      return are_sisters && b.place == a.place + 1;
    case Kind::later_sister:
      return are_sisters && b.place > a.place;
    case Kind::next:
      return a.end == b.begin;
    case Kind::later:
      return a.end <= b.begin;
    case Kind::same:
      return first == second;
  }
  return false;
}

}  // namespace graft::core

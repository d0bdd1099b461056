#include "lfg/lfg_names.h"

#include <set>

#include "text/spelling.h"

namespace graft::core {
namespace {

// Puts each label after those that it rewrites to alone. Where such rules make a cycle, the rarest give way.
std::vector<std::string> order_labels(gsl::span<const Sentence* const> sentences) {
  std::map<std::string, std::map<std::string, int>> unary;
  for (const Sentence* sentence : sentences) {
    for (int node = 1; node < sentence->tree.size(); ++node) {
      auto& children = unary[sentence->tree.nodes[node].label];
      if (sentence->tree.child_count(node) == 1 &&
          sentence->tree.nodes[node + 1].label != sentence->tree.nodes[node].label)
        ++children[sentence->tree.nodes[node + 1].label];
    }
  }
  unary.erase(std::string(kRootLabel));
  std::vector<std::string> order;
  while (!unary.empty()) {
    const auto next = std::ranges::min_element(unary, {}, [&](const auto& label) {
      int waiting = 0;
      for (const auto& [child, count] : label.second) waiting += unary.contains(child) ? count : 0;
      return waiting;
    });
    order.push_back(next->first);
    unary.erase(next);
  }
  order.emplace_back(kRootLabel);
  return order;
}

}  // namespace

std::string without_name(std::string_view form) {
  SemanticForm nameless = SemanticForm::read(form);
  nameless.name.clear();
  return nameless.write();
}

LfgFragments list_lfg_names(gsl::span<const Sentence* const> sentences) {
  const std::vector<std::string> labels = order_labels(sentences);
  TagMap::Source words;
  std::set<std::string> names;
  for (const Sentence* sentence : sentences) {
    const std::vector<std::string> spellings = canonical_spellings(sentence->words);
    const std::vector<std::string> tags = sentence->tree.tags();
    for (size_t i = 0; i < tags.size(); ++i)
      ++words[spellings[i]][static_cast<int>(std::ranges::find(labels, tags[i]) - labels.begin())];
    for (const FStructure::Pair& pair : sentence->f_structure.pairs) {
      names.insert({pair.attribute, pair.text});
      if (pair.kind == FStructure::Kind::form) names.insert(without_name(pair.text));
    }
  }
  std::map<int, float> singletons;
  for (const auto& [word, by_tag] : words) {
    if (by_tag.size() == 1 && by_tag.begin()->second == 1) ++singletons[by_tag.begin()->first];
  }
  words[""] = singletons;
  return {StringTable::from(labels), TagMap::from(words),
          StringTable::from(std::vector(names.begin(), names.end()))};
}

}  // namespace graft::core

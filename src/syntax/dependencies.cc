#include "syntax/dependencies.h"

#include <algorithm>

#include "syntax/phrases.h"

namespace graft::core {

bool has_relations(const Tree& tree) {
  return std::ranges::any_of(
      tree.nodes, [](const Tree::Node& node) { return node.parent == 0 && node.label == kRootRelation; });
}

std::vector<int> find_head_children(const Tree& tree, const HeadRules& rules) {
  if (!tree.head_children.empty()) return tree.head_children;
  const bool by_relations = has_relations(tree);
  std::vector<int> heads(tree.size(), -1), children;
  std::vector<std::string_view> labels;
  for (int node = 0; node < tree.size(); ++node) {
    children.clear();
    labels.clear();
    for (int child = node + 1; child < tree.nodes[node].after; child = tree.nodes[child].after) {
      children.push_back(child);
      labels.emplace_back(tree.nodes[child].label);
    }
    if (children.empty()) continue;
    const auto own_word = std::ranges::find_if(children, [&](int child) { return tree.is_tag(child); });
    heads[node] = by_relations && own_word != children.end() ? *own_word : children[0];
    if (!by_relations && children.size() > 1)
      heads[node] = children[rules.head_child(tree.nodes[node].label, labels)];
  }
  return heads;
}

std::vector<int> find_head_tokens(const Tree& tree, gsl::span<const int> head_children) {
  std::vector<int> tokens(tree.size());
  for (int node = tree.size() - 1; node >= 0; --node)
    tokens[node] = tree.is_tag(node) ? tree.nodes[node].begin : tokens[head_children[node]];
  return tokens;
}

DependencyTree find_dependencies(const Sentence& sentence, const HeadRules& rules) {
  if (!sentence.dependencies.empty()) return sentence.dependencies;
  const Tree& tree = sentence.tree;
  const bool by_relations = has_relations(tree);
  const std::vector<int> words = find_head_tokens(tree, find_head_children(tree, rules));
  std::vector<Dependency> arcs(sentence.words.size(), {kNone, std::string(kRootRelation)});
  for (int node = 1; node < tree.size(); ++node) {
    const std::string_view label = tree.nodes[node].label;
    const bool is_named = by_relations && !tree.is_tag(node) && label != kRootRelation;
    if (const int head = words[tree.nodes[node].parent]; head != words[node])
      arcs[words[node]] = {head, std::string(is_named ? label : kUnnamedRelation)};
  }
  return {std::move(arcs)};
}

Sentence sentence_of_dependencies(gsl::span<const Word> words, gsl::span<const std::string> tags,
                                  DependencyTree dependencies, gsl::span<const float> confidences) {
  const std::vector<Dependency>& arcs = dependencies.arcs;
  std::vector<Phrase> phrases;
  phrases.reserve(words.size());
  for (int word = 0; word < size_of(words); ++word)
    phrases.push_back(
        {word, word + 1, arcs[word].relation, confidences.empty() ? Tree::kNoConfidence : confidences[word]});
  // A phrase's first word is reached through left dependants alone, and its last through right ones.
  for (int word = 0; word < size_of(words); ++word) {
    if (const int head = arcs[word].head; head > word)
      phrases[head].begin = std::min(phrases[head].begin, phrases[word].begin);
  }
  for (int word = size_of(words) - 1; word >= 0; --word) {
    if (const int head = arcs[word].head; head != kNone && head < word)
      phrases[head].end = std::max(phrases[head].end, phrases[word].end);
  }
  Sentence sentence = sentence_of_phrases(words, tags, std::move(phrases));
  sentence.dependencies = std::move(dependencies);
  return sentence;
}

Sentence flat_dependency_sentence(gsl::span<const Word> words, gsl::span<const std::string> tags) {
  std::vector<Dependency> arcs(words.size(), {0, std::string(kUnnamedRelation)});
  arcs[0] = {kNone, std::string(kRootRelation)};
  return sentence_of_dependencies(words, tags, {std::move(arcs)});
}

}  // namespace graft::core

#include "treebank/dependencies.h"

#include <algorithm>

#include "treebank/conllu.h"
#include "treebank/phrases.h"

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

std::vector<Dependency> find_dependencies(const Tree& tree, const HeadRules& rules) {
  if (!tree.dependencies.empty()) return tree.dependencies;
  const bool by_relations = has_relations(tree);
  const std::vector<int> tokens = find_head_tokens(tree, find_head_children(tree, rules));
  std::vector<Dependency> dependencies(tree.tokens.size(), {0, std::string(kRootRelation)});
  for (int node = 1; node < tree.size(); ++node) {
    const std::string_view label = tree.nodes[node].label;
    const bool is_named = by_relations && !tree.is_tag(node) && label != kRootRelation;
    if (const int head = tokens[tree.nodes[node].parent]; head != tokens[node])
      dependencies[tokens[node]] = {head + 1, std::string(is_named ? label : kUnnamedRelation)};
  }
  return dependencies;
}

std::vector<int> heads_of(gsl::span<const Dependency> dependencies) {
  std::vector<int> heads(dependencies.size());
  std::ranges::transform(dependencies, heads.begin(),
                         [](const Dependency& dependency) { return dependency.head - 1; });
  return heads;
}

Sentence tagged_sentence(const Tree& tree) {
  Sentence sentence{tree.tokens, tree.tags(),
                    read_conllu_input(tree.conllu, [](std::string_view) { return false; }).fine_tags,
                    tree.scene};
  if (sentence.fine_tags.size() != sentence.tokens.size()) sentence.fine_tags.clear();
  return sentence;
}

Tree tree_of_dependencies(gsl::span<const Token> tokens, gsl::span<const std::string> tags,
                          std::vector<Dependency> dependencies, gsl::span<const float> confidences) {
  std::vector<Phrase> phrases;
  phrases.reserve(tokens.size());
  for (int word = 0; word < size_of(tokens); ++word)
    phrases.push_back({word, word + 1, dependencies[word].relation,
                       confidences.empty() ? Tree::kNoConfidence : confidences[word]});
  // A phrase's first word is reached through left dependants alone, and its last through right ones.
  for (int word = 0; word < size_of(tokens); ++word) {
    if (const int head = dependencies[word].head - 1; head > word)
      phrases[head].begin = std::min(phrases[head].begin, phrases[word].begin);
  }
  for (int word = size_of(tokens) - 1; word >= 0; --word) {
    if (const int head = dependencies[word].head - 1; head >= 0 && head < word)
      phrases[head].end = std::max(phrases[head].end, phrases[word].end);
  }
  Tree tree = tree_of_phrases(tokens, tags, std::move(phrases));
  tree.dependencies = std::move(dependencies);
  return tree;
}

Tree flat_dependency_tree(gsl::span<const Token> tokens, gsl::span<const std::string> tags) {
  std::vector<Dependency> dependencies(tokens.size(), {1, std::string(kUnnamedRelation)});
  dependencies[0] = {0, std::string(kRootRelation)};
  return tree_of_dependencies(tokens, tags, std::move(dependencies));
}

std::vector<int> heads_among(gsl::span<const Dependency> dependencies, gsl::span<const int> tokens) {
  std::vector<int> places(dependencies.size() + 1, -1);
  for (int place = 0; place < size_of(tokens); ++place) places[tokens[place] + 1] = place;
  std::vector<int> heads;
  for (const int token : tokens) {
    int head = dependencies[token].head;
    while (head != 0 && places[head] < 0) head = dependencies[head - 1].head;
    heads.push_back(places[head]);
  }
  return heads;
}

}  // namespace graft::core

#include "syntax/dependencies.h"

#include <algorithm>
#include <array>

#include "syntax/clean.h"
#include "syntax/phrases.h"
#include "syntax/punctuation.h"

namespace graft::core {
namespace {

// "S" and "PP" are not among these, as they are also relations in the Hamburg treebank.
bool is_common_category(std::string_view label) {
  constexpr auto kCategories =
      std::to_array<std::string_view>({"SBAR", "NP", "VP", "ADJP", "ADVP", "np", "vp"});
  return std::ranges::count(kCategories, without_function_tags(label)) > 0;
}

// Each phrase's last child that is a tag, or else its first child.
std::vector<int> find_own_words(const Tree& tree) {
  std::vector<int> heads(tree.size(), kNone);
  for (int node = 1; node < tree.size(); ++node) {
    int& head = heads[tree.nodes[node].parent];
    if (head == kNone || tree.is_tag(node)) head = node;
  }
  return heads;
}

}  // namespace

// A phrase tree can have one word to each phrase by chance. It then gives itself away by its categories, or
// by capitalised phrases that would all depend on a punctuation mark.
bool has_relations(const Tree& tree) {
  const auto is_top = [](const Tree::Node& node) { return node.parent == 0 && node.label == kRootRelation; };
  if (std::ranges::none_of(tree.nodes, is_top)) return false;
  std::vector<int> own_words(tree.size());
  bool has_punctuation_on_top = false;
  bool has_capitals = false;
  for (int node = tree.size() - 1; node > 0; --node) {
    const Tree::Node& own = tree.nodes[node];
    if (tree.is_tag(node)) {
      ++own_words[own.parent];
      if (is_top(tree.nodes[own.parent]) && own.label != kNoTag && is_punctuation("", own.label))
        has_punctuation_on_top = true;
      continue;
    }
    if (own_words[node] != 1 || is_common_category(own.label)) return false;
    if (!own.label.empty() && own.label[0] >= 'A' && own.label[0] <= 'Z') has_capitals = true;
  }
  return own_words[0] == 0 && !(has_punctuation_on_top && has_capitals);
}

bool is_dependency_analysis(const Sentence& sentence) {
  return !sentence.dependencies.empty() || has_relations(sentence.tree);
}

bool are_dependency_analyses(gsl::span<const Sentence> sentences) {
  const auto has_phrase = [](const Sentence& sentence) {
    return sentence.tree.size() > size_of(sentence.words) + 1;
  };
  return 2 * std::ranges::count_if(sentences, is_dependency_analysis) >
         std::ranges::count_if(sentences, has_phrase);
}

std::vector<int> find_head_children(const Tree& tree, const HeadRules& rules) {
  if (!tree.head_children.empty()) return tree.head_children;
  if (has_relations(tree)) return find_own_words(tree);
  std::vector<int> heads(tree.size(), kNone), children;
  std::vector<std::string_view> labels;
  for (int node = 0; node < tree.size(); ++node) {
    children.clear();
    labels.clear();
    for (int child = node + 1; child < tree.nodes[node].after; child = tree.nodes[child].after) {
      children.push_back(child);
      labels.emplace_back(tree.nodes[child].label);
    }
    if (children.empty()) continue;
    heads[node] = children[children.size() > 1 ? rules.head_child(tree.nodes[node].label, labels) : 0];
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
  if (!has_relations(sentence.tree)) sentence.tree.head_children = find_own_words(sentence.tree);
  return sentence;
}

Sentence flat_dependency_sentence(gsl::span<const Word> words, gsl::span<const std::string> tags) {
  std::vector<Dependency> arcs(words.size(), {0, std::string(kUnnamedRelation)});
  arcs[0] = {kNone, std::string(kRootRelation)};
  return sentence_of_dependencies(words, tags, {std::move(arcs)});
}

}  // namespace graft::core

#pragma once

#include <string_view>
#include <vector>

#include "text/sentence.h"
#include "treebank/head_rules.h"
#include "treebank/tree.h"

namespace graft::core {

inline constexpr std::string_view kUnnamedRelation = "dep";

// Whether it has the shape that `ConlluReader` gives.
bool has_relations(const Tree& tree);

// By node, the child that has its head word, or -1 for a tag. They are the tree's own if it has any or stands
// for a dependency tree. In any other, `rules` find them.
std::vector<int> find_head_children(const Tree& tree, const HeadRules& rules);
// By node.
std::vector<int> find_head_tokens(const Tree& tree, gsl::span<const int> head_children);

// One for each token: the tree's own, or those in its labels if it has the shape that `ConlluReader` gives.
// In any other, `rules` find the heads, and the relations are unnamed.
std::vector<Dependency> find_dependencies(const Tree& tree, const HeadRules& rules = HeadRules::penn());

// A tree of that shape. The dependencies must be projective. `confidences`, if any, are of each word's head.
Tree tree_of_dependencies(gsl::span<const Token> tokens, gsl::span<const std::string> tags,
                          std::vector<Dependency> dependencies, gsl::span<const float> confidences = {});

// Counted from 0, with -1 for the top word.
std::vector<int> heads_of(gsl::span<const Dependency> dependencies);

// With its tags, and the fine ones of any CoNLL-U.
Sentence tagged_sentence(const Tree& tree);

// Every word depends on the first.
Tree flat_dependency_tree(gsl::span<const Token> tokens, gsl::span<const std::string> tags);

// For each of some tokens, in order, the place among them of the nearest above it, or -1.
std::vector<int> heads_among(gsl::span<const Dependency> dependencies, gsl::span<const int> tokens);

}  // namespace graft::core

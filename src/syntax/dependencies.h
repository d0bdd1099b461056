#pragma once

#include <gsl/span>

#include "syntax/head_rules.h"
#include "syntax/sentence.h"

namespace graft::core {

// Conversions between phrases and dependencies. A dependency tree is shown as phrases by giving each word a
// phrase, labelled with its relation, that holds its tag and the phrases of its dependants.

// Whether the tree, by its shape and its labels alone, shows a dependency tree in that way.
bool has_relations(const Tree& tree);

// Whether the sentence has dependencies, of its own or shown by its tree.
bool is_dependency_analysis(const Sentence& sentence);

// Whether most of the sentences that have any phrase are dependency analyses.
bool are_dependency_analyses(gsl::span<const Sentence> sentences);

// Each node's head child, or none for a tag. They are the tree's own if it has any or stands for a dependency
// tree. In any other tree, `rules` find them.
std::vector<int> find_head_children(const Tree& tree, const HeadRules& rules);

// The index of each node's head word.
std::vector<int> find_head_tokens(const Tree& tree, gsl::span<const int> head_children);

// The sentence's own dependencies, or else those in its tree's labels if the tree has that shape. For any
// other sentence `rules` find the heads, and the relations are unnamed.
DependencyTree find_dependencies(const Sentence& sentence, const HeadRules& rules = HeadRules::penn());

// A sentence with these dependencies, which must be projective, and the tree that shows them. `confidences`,
// if there are any, are of each word's head.
Sentence sentence_of_dependencies(gsl::span<const Word> words, gsl::span<const std::string> tags,
                                  DependencyTree dependencies, gsl::span<const float> confidences = {});

// A sentence in which every word depends on the first, as the fallback of a dependency parser.
Sentence flat_dependency_sentence(gsl::span<const Word> words, gsl::span<const std::string> tags);

}  // namespace graft::core

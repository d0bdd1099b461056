#pragma once

#include <optional>

#include "syntax/dependency_tree.h"
#include "syntax/f_structure.h"
#include "syntax/scene.h"
#include "syntax/supplement.h"
#include "syntax/tree.h"
#include "syntax/word.h"

namespace graft::core {

// A sentence is its words and the layers of analysis over them. A layer that it does not have is empty.
struct Sentence {
  std::vector<Word> words;

  // Every sentence of a corpus or a parse has a tree, as the C API shows each through its nodes. The tree of
  // a dependency analysis has a phrase for each word, and that of an unannotated sentence is flat.
  Tree tree;
  DependencyTree dependencies;
  FStructure f_structure;     // its links are to the nodes of `tree`
  TreeDerivation derivation;  // of `tree`
  Scene scene;

  std::string text;  // the raw text that the words were found in, if there was any
  std::optional<Supplement> supplement;
  bool is_unannotated = false;  // it came as a string, so its flat tree claims nothing

  const std::string& form_under(int leaf) const { return words[tree.nodes[leaf].begin].form; }

  bool operator==(const Sentence&) const = default;
};

// Builds a sentence's words and tree in the order in which its brackets are written.
class SentenceBuilder {
 public:
  void open(std::string label, float confidence = Tree::kNoConfidence);
  // A phrase that got no children is dropped.
  void close();

  void add_word(std::string tag, Word word, float confidence = Tree::kNoConfidence);
  void add_word(std::string tag, std::string form);

  int size() const { return sentence_.tree.size(); }
  Sentence finish() && { return std::move(sentence_); }

 private:
  Sentence sentence_;
  int current_ = kNone;
};

}  // namespace graft::core

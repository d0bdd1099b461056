#include "syntax/sentence.h"

namespace graft::core {

void SentenceBuilder::open(std::string label, float confidence) {
  sentence_.tree.nodes.push_back({.label = std::move(label),
                                  .parent = current_,
                                  .begin = size_of(sentence_.words),
                                  .confidence = confidence});
  current_ = size() - 1;
}

void SentenceBuilder::close() {
  Tree::Node& node = sentence_.tree.nodes[current_];
  node.after = size();
  node.end = size_of(sentence_.words);
  current_ = node.parent;
  if (node.begin == node.end) sentence_.tree.nodes.pop_back();
}

void SentenceBuilder::add_word(std::string tag, Word word, float confidence) {
  open(std::move(tag), confidence);
  sentence_.words.push_back(std::move(word));
  close();
}

void SentenceBuilder::add_word(std::string tag, std::string form) {
  open(std::move(tag));
  append_word(sentence_.words, std::move(form));
  close();
}

}  // namespace graft::core

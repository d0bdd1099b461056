#pragma once

#include "treebank/graph_reader.h"

namespace graft::core {

// CoNLL-U and CoNLL-X. Each word becomes a phrase that is labelled with its relation, and holds its tag and
// the phrases of its dependants. A sentence without heads becomes a flat tree.
class ConlluReader : public GraphReader {
 public:
  using GraphReader::GraphReader;

  std::optional<Tree> next() override;

 private:
  Tree read_sentence(std::string_view block);

  std::string_view rest_ = text_;
};

}  // namespace graft::core

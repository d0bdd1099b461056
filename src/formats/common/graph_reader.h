#pragma once

#include <vector>

#include "formats/common/sentence_reader.h"

namespace graft::core {

// A sentence whose nodes name their parents, so that its branches may cross.
struct SentenceGraph {
  struct Node {
    std::string label;
    std::string function;  // of the edge to its parent
    std::string word;      // empty for a phrase
    int parent = kNone;
    bool is_head = false;
    OptionalText features;
    OptionalText lemma;
  };

  std::vector<Node> nodes;  // the words in their order, with the phrases anywhere among them
};

// The base of readers for formats that hold graphs.
class GraphReader : public SentenceReader {
 public:
  GraphReader(std::string_view text, std::string name, const ReadSettings& settings)
      : SentenceReader(text, std::move(name), settings.max_depth), settings_(settings) {}

 protected:
  GraphReader(std::string_view text, std::string name, const ReadSettings& settings, int max_depth,
              int first_line)
      : SentenceReader(text, std::move(name), max_depth, first_line), settings_(settings) {}

  // Turns a graph into a tree without crossing branches. A word with no parent joins the lowest phrase over
  // its two neighbours. A phrase with a gap then keeps the stretch that holds its head, or else its first,
  // and its other children move up. The tree has the heads that the functions show, if they show any.
  Sentence to_sentence(SentenceGraph graph);

  const ReadSettings& settings_;

 private:
  std::vector<int> find_depths(const SentenceGraph& graph) const;
};

}  // namespace graft::core

#pragma once

#include <functional>

#include "formats/common/graph_reader.h"
#include "syntax/parse_input.h"

namespace graft::core {

// Reads CoNLL-U and CoNLL-X. A sentence gets its dependencies and the tree that shows them, or a flat tree if
// it has no heads.
class ConlluReader : public GraphReader {
 public:
  using GraphReader::GraphReader;

  static bool detect(std::string_view text);

  std::optional<Sentence> next() override;

 private:
  Sentence read_sentence(std::string_view block);

  std::string_view rest_ = text_;
};

// The words and the supplement of one sentence's lines, with no tree.
Sentence read_conllu_rows(std::string_view text);

// Gives a sentence all the fields of those rows, which must have its words. It keeps its own offsets.
void attach_conllu_rows(Sentence rows, Sentence& sentence);

// One sentence to parse, whose words are slices of `text`. Its given tags are those of whichever column has
// more that `takes` accepts, and the other tags are left to the model.
ParseInput read_conllu_input(std::string_view text, const std::function<bool(std::string_view)>& takes);

}  // namespace graft::core

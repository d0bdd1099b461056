#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "text/sentence.h"

namespace graft::core {

// The label of the phrase of a dependency tree's top word.
inline constexpr std::string_view kRootRelation = "root";

// One sentence of CoNLL-U or CoNLL-X, as views of its text.
struct ConlluSentence {
  enum Column { id, form, lemma, upos, xpos, features, head, relation, enhanced, misc, kColumns };

  struct Row {
    std::string_view line;
    std::array<std::string_view, kColumns> fields;  // empty for a comment
    bool is_word = false;                           // and no range or empty node
  };

  // `reject` is given the line at fault and the cause, and throws.
  using Reject = std::function<void(std::string_view line, const std::string& cause)>;
  ConlluSentence(std::string_view text, const Reject& reject);
  // A fault is named by its line in `text`.
  explicit ConlluSentence(std::string_view text);

  // Whether a line starts as the first row of a sentence does.
  static bool is_first_row(std::string_view line);

  // As CoNLL-U, with a line end after each row.
  std::string write() const;

  std::vector<Row> rows;
};

// The words of such a sentence, each a slice of `text`, with the tags of whichever column has more that
// `takes` accepts. Other tags are left empty.
Sentence read_conllu_input(std::string_view text, const std::function<bool(std::string_view)>& takes);

}  // namespace graft::core

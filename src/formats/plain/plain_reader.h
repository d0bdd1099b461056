#pragma once

#include "formats/common/sentence_reader.h"
#include "syntax/parse_input.h"

namespace graft::core {

// Cuts a line at spaces, tabs and stray CRs only.
std::vector<Word> split_tokens(std::string_view text);

// As `split_tokens`, for tokens of the form word/TAG. One with nothing after its last slash has no tag.
ParseInput split_tagged(std::string_view text);

// Reads an unannotated sentence from each line that has words.
class PlainReader : public SentenceReader {
 public:
  enum class Style { text, tokens, tagged };

  PlainReader(std::string_view text, std::string name, const ReadSettings& settings, Style style)
      : SentenceReader(text, std::move(name), settings.max_depth), style_(style) {}

  // Whether every token at the start of the text is word/TAG.
  static bool is_tagged(std::string_view text);

  std::optional<Sentence> next() override;

 private:
  Style style_;
  std::string_view rest_ = text_;
};

}  // namespace graft::core

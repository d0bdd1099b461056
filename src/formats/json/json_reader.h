#pragma once

#include <functional>

#include "formats/common/sentence_reader.h"
#include "syntax/parse_input.h"

namespace graft::core {

// Each function reads one line of JSON, as docs/formats.md describes it. A failure names the member at fault.

// A sentence to parse. Its "text" is cut by `tokenise`, unless it has "tokens".
ParseInput read_json_input(std::string_view line,
                           const std::function<std::vector<Word>(std::string_view)>& tokenise);

// Reads a sentence with its layers. A line with no "tree" gives an unannotated sentence. `warn` is told of
// unknown keys.
Sentence read_json_sentence(std::string_view line, int max_depth,
                            const std::function<void(const std::string&)>& warn);

// Reads a sentence from each line that is not blank.
class JsonReader : public SentenceReader {
 public:
  JsonReader(std::string_view text, std::string name, const ReadSettings& settings)
      : SentenceReader(text, std::move(name), settings.max_depth) {}

  static bool detect(std::string_view text);

  std::optional<Sentence> next() override;

 private:
  std::string_view rest_ = text_;
};

}  // namespace graft::core

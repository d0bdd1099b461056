#pragma once

#include "formats/common/sentence_reader.h"
#include "formats/xle/prolog.h"

namespace graft::core {

// The Prolog files of the Xerox Linguistic Environment, each a c-structure with its f-structure.
class XleReader : public SentenceReader {
 public:
  XleReader(std::string_view text, std::string name, const ReadSettings& settings)
      : SentenceReader(text, std::move(name), settings.max_depth) {}

  static bool detect(std::string_view text);

  std::optional<Sentence> next() override;
  void skip_tree() override;

 private:
  struct Facts;

  Sentence read_analysis(const PrologClause& clause, const Facts& facts) const;

  size_t position_ = 0;
  size_t next_clause_ = 0;  // where the next line that starts a clause does so, which no clause reads past
  bool is_in_clause_ = false;
};

}  // namespace graft::core

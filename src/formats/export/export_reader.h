#pragma once

#include "formats/common/graph_reader.h"

namespace graft::core {

// Negra's export format, versions 3 and 4 (Brants 1997).
class ExportReader : public GraphReader {
 public:
  using GraphReader::GraphReader;

  static bool detect(std::string_view text);

  std::optional<Sentence> next() override;
  void skip_tree() override;

 private:
  Sentence read_sentence();
  std::vector<std::string_view> read_fields(std::string_view line) const;

  std::string_view rest_ = text_;
};

}  // namespace graft::core

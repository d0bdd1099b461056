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
  std::vector<std::string_view> take_rows();
  Sentence read_sentence();

  std::string_view rest_ = text_;
  bool is_in_sentence_ = false;  // whether `rest_` starts inside a sentence that lacks its #BOS
};

}  // namespace graft::core

#pragma once

#include "treebank/tree_reader.h"

namespace graft::core {

// A sentence on each line: JSON, or a plain string, which makes a bare tree.
class StringReader : public TreeReader {
 public:
  StringReader(std::string_view text, std::string name, const ReadSettings& settings)
      : TreeReader(text, std::move(name), settings.max_depth), format_(settings.format) {}

  std::optional<Tree> next() override;

  // Whether every token at the start of the text is word/TAG.
  static bool is_tagged(std::string_view text);

 private:
  TreebankFormat format_;
  std::string_view rest_ = text_;
};

}  // namespace graft::core

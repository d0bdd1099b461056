#pragma once

#include "treebank/prolog.h"
#include "treebank/tree_reader.h"

namespace graft::core {

// The Prolog files of the Xerox Linguistic Environment, each a c-structure with its f-structure.
class XleReader : public TreeReader {
 public:
  XleReader(std::string_view text, std::string name, int max_depth)
      : TreeReader(text, std::move(name), max_depth) {}

  std::optional<Tree> next() override;
  void skip_tree() override;

 private:
  struct Facts;

  Tree read_analysis(const PrologClause& clause, const Facts& facts) const;

  size_t position_ = 0;
};

}  // namespace graft::core

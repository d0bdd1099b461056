#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/monitor.h"
#include "treebank/tree_reader.h"

namespace graft::core {

// Trees in the order read, each with the place that it came from.
class Corpus {
 public:
  // Both append, and leave the corpus as it was if they fail. A path is a file, a folder or "-".
  void read_path(const std::string& path, const ReadSettings& settings, const Monitor& monitor);
  void read_bytes(std::string_view bytes, const std::string& name, const ReadSettings& settings,
                  const Monitor& monitor);
  void add(Tree tree, const std::string& source, int line);

  const std::vector<Tree>& trees() const { return trees_; }
  int size() const { return size_of(trees_); }
  // As "file:line".
  std::string place(int tree) const;
  // For a corpus that is one file with at most one tree a line: the tree on each line, or -1. Otherwise
  // empty.
  std::vector<int> trees_by_line() const;

 private:
  struct Origin {
    int source;
    int line;
  };

  void read_text(std::string_view text, const std::string& name, ReadSettings settings,
                 const Monitor& monitor);
  void append(Corpus&& other);

  std::vector<Tree> trees_;
  std::vector<Origin> origins_;
  std::vector<std::string> sources_;
  int line_count_ = 0;
};

}  // namespace graft::core

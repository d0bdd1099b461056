#pragma once

#include <string>
#include <vector>

namespace graft::cli {

// Reads lines in batches without waiting for a batch to fill, so that a file keeps every thread busy and
// a person or a co-process gets each answer at once.
class LineReader {
 public:
  // "-" is standard input.
  explicit LineReader(const std::string& path);
  ~LineReader();
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;

  // Waits for one line and takes the others that are ready. Empty at the end of the input.
  std::vector<std::string> next_batch(size_t most_lines);

  const std::string& name() const { return name_; }

 private:
  bool is_ready() const;
  void read_more();

  std::string name_;
  int file_;
  std::string pending_;
  size_t complete_ = 0;  // how much of `pending_` is whole lines
  bool at_start_ = true;
  bool at_end_ = false;
};

}  // namespace graft::cli

#pragma once

#include <graft/graft.hpp>
#include <map>
#include <string>
#include <vector>

#include "platform/system.h"

namespace graft::cli {

struct Batch {
  std::vector<Sentence> sentences;
  // By index, the messages of lines that could not be read. An empty sentence holds the place of each.
  std::map<size_t, std::string> refusals;
};

// Reads sentences in batches without waiting for a batch to fill, so that a file keeps every thread busy and
// a person or a co-process gets each answer at once.
class SentenceSource {
 public:
  // "-" is standard input.
  SentenceSource(const std::string& path, const Model& model, const Options& options);

  // Waits for one sentence and takes the others that are ready. Empty at the end of the input.
  Batch next_batch(size_t most_sentences);

  // A sentence's place, as "file:line".
  std::string place(const Sentence& sentence) const;

 private:
  void read_more();

  std::string name_;
  Reader reader_;
  Monitor monitor_;
  InputFile file_;
  bool at_end_ = false;
};

}  // namespace graft::cli

#pragma once

#include "syntax/sentence.h"

namespace graft::core {

// Sentences in the order read, each with the place that it came from.
class Corpus {
 public:
  void add(Sentence sentence, const std::string& source, int line);
  // Moves another corpus's sentences to the end of this one. Nothing changes if memory runs out.
  void append(Corpus&& other);

  const std::vector<Sentence>& sentences() const { return sentences_; }
  int size() const { return size_of(sentences_); }

  // A sentence's place, as "file:line".
  std::string place(int sentence) const;

  // Says how many lines there were in the one file that the corpus was read from.
  void set_line_count(int count) { line_count_ = count; }
  // For a corpus that is one file with at most one sentence a line: the sentence on each line, or none.
  // Empty for any other corpus.
  std::vector<int> sentences_by_line() const;

 private:
  struct Origin {
    int source;
    int line;
  };

  std::vector<Sentence> sentences_;
  std::vector<Origin> origins_;
  std::vector<std::string> sources_;
  int line_count_ = 0;
};

}  // namespace graft::core

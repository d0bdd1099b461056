#pragma once

#include "formats/reading_summary.h"
#include "syntax/head_rules.h"

namespace graft::core {

// Takes each sentence as it is read, with its file's name and the line that it starts on.
using TakeSentence = std::function<void(Sentence sentence, const std::string& source, int64_t line)>;

// What the files of one call share.
struct Reading {
  const ReadSettings& settings;
  TakeSentence take;
  std::unique_ptr<const HeadRules> head_rules;  // unless null, they give each tree its heads
  ReadingSummary summary;
};

// Reads the sentences of one file's text, which is UTF-8 with LF for line ends, and cleans them as the
// settings say. The text may come in pieces that end between trees. The first decides the format.
class TextReader {
 public:
  TextReader(std::string name, Reading& reading) : name_(std::move(name)), reading_(reading) {}

  void read(std::string_view piece, const Monitor& monitor);
  // Reports what was skipped. A file with text but no tree is an error if `needs_trees`, and else a warning.
  void finish(bool needs_trees, const Monitor& monitor) const;

  bool has_sentences() const { return has_taken_; }
  int64_t line_count() const { return passed_.lines; }

 private:
  void read_trees(std::string_view piece, const Monitor& monitor);
  std::optional<Sentence> next_cleaned(SentenceReader& reader);
  void read_lines(std::string_view piece, const Monitor& monitor);
  void take(Sentence sentence, int64_t line, const Monitor& monitor);

  std::string name_;
  Reading& reading_;
  const Format* format_ = nullptr;
  CleanSettings cleaning_;
  TextCounts passed_;  // by the earlier pieces
  bool has_text_ = false;
  bool has_taken_ = false;
  bool has_reported_trees_ = false;  // some were left out, with a warning
  size_t skipped_ = 0;
};

}  // namespace graft::core

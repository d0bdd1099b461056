#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/common/read_settings.h"
#include "syntax/sentence.h"

namespace graft::core {

// The first line of a file that is not blank and is no comment, by which its format is told.
std::string_view first_content_line(std::string_view text);

// How much of a file has been read.
struct TextCounts {
  int64_t lines = 0;
  int64_t trees = 0;
};

// A stream of the sentences of one file, as written. Its text is UTF-8 with LF for line ends, and outlives
// it.
class SentenceReader {
 public:
  virtual ~SentenceReader() = default;
  SentenceReader(const SentenceReader&) = delete;
  SentenceReader& operator=(const SentenceReader&) = delete;

  // A remark that may hold for many trees, and so is given only for the first.
  struct Note {
    std::string place;
    std::string message;
  };

  // Makes places count on from the earlier pieces of the same file. It must come before the first tree.
  void start_after(const TextCounts& earlier) {
    tree_line_ += earlier.lines;
    tree_number_ = earlier.trees;
  }

  // The next sentence, or nothing at the end.
  virtual std::optional<Sentence> next() = 0;
  // After `next` has failed, moves past the tree that it failed on.
  virtual void skip_tree() {}

  // Fails with the place of the tree that was read last.
  [[noreturn]] void reject_tree(std::string_view cause) const { reject(tree_start_, cause); }
  int64_t line() const { return tree_line_; }
  int64_t tree_number() const { return tree_number_; }
  double fraction_read() const {
    return static_cast<double>(tree_start_) / static_cast<double>(text_.size());
  }
  // Warnings about what the reader has passed over so far.
  const std::vector<std::string>& warnings() const { return warnings_; }
  // The notes since the last call.
  std::vector<Note> take_notes() { return std::exchange(notes_, {}); }
  // How many phrases were discontinuous in the trees so far.
  int crossings() const { return crossings_; }

 protected:
  // `name` and `first_line` say where the text is from, for messages.
  SentenceReader(std::string_view text, std::string name, int max_depth, int first_line = 1)
      : text_(text), max_depth_(max_depth), name_(std::move(name)), tree_line_(first_line) {}

  void start_tree(size_t position);
  size_t position_of(std::string_view part) const { return part.data() - text_.data(); }
  [[noreturn]] void reject(size_t position, std::string_view cause) const;
  // Records a warning, with the place of the tree that was read last.
  void warn(std::string_view message) {
    warnings_.push_back(place(tree_start_) + ": " + std::string(message));
  }
  void note(std::string message) { notes_.push_back({place(tree_start_), std::move(message)}); }
  void check_depth(int depth, size_t position) const;

  std::string_view text_;
  int max_depth_;
  size_t tree_start_ = 0;
  int crossings_ = 0;

 private:
  std::string place(size_t position) const;

  std::string name_;
  int64_t tree_line_;
  int64_t tree_number_ = 0;
  std::vector<Note> notes_;
  std::vector<std::string> warnings_;
};

}  // namespace graft::core

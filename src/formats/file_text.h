#pragma once

#include "formats/format_table.h"
#include "platform/input_file.h"
#include "text/line_stream.h"

namespace graft::core {

// How much of a file's text is in memory at a time.
enum class Holding {
  whole_file,
  few_trees,              // where the format allows that; the option max-input-mb bounds the file
  few_trees_of_any_file,  // that option bounds only the text that is held
};

// A treebank file's text, as UTF-8 with LF for line ends, in pieces that end between trees. The first piece
// is enough to tell the format by.
class FileText {
 public:
  // "-" is standard input. The settings must outlive this.
  FileText(const std::string& path, const ReadSettings& settings, Holding holding);

  // Moves to the next piece, and says whether there is one. Even an empty file has a first.
  bool advance(const Monitor& monitor);
  // If the first piece could not be decoded, this has the lines before the fault.
  std::string_view piece() const { return std::string_view(text_).substr(0, piece_end_); }
  // The start of the file as it is stored.
  std::string_view first_bytes() const { return first_bytes_; }
  const std::string& name() const { return name_; }

 private:
  void decode_block(const Monitor& monitor);
  std::optional<Line> next_line(const Monitor& monitor);
  size_t find_piece_end();

  const ReadSettings& settings_;
  Holding holding_;
  std::string name_;
  std::optional<InputFile> file_;  // none if the whole file is held
  std::string first_bytes_;
  LineStream lines_;
  bool is_done_ = false;

  std::string text_;
  size_t piece_end_ = 0;
  size_t passed_ = 0;  // the bytes of the earlier pieces

  const Format* format_ = nullptr;  // null until the text has shown one that can be cut
  size_t next_guess_ = 0;           // the size of text at which to look for the format again
  TreeScan scan_;
  size_t scanned_ = 0;
};

}  // namespace graft::core

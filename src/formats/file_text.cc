#include "formats/file_text.h"

#include <algorithm>

#include "base/strings.h"
#include "platform/files.h"

namespace graft::core {

FileText::FileText(const std::string& path, const ReadSettings& settings, Holding holding)
    : settings_(settings),
      holding_(holding),
      name_(input_name(path)),
      lines_(name_, settings.encoding, settings.max_bytes) {
  if (holding == Holding::whole_file) {
    first_bytes_ = read_file(path, settings.max_bytes);
    return;
  }
  file_.emplace(path);
  if (holding == Holding::few_trees) require_input_size(file_->size(), settings.max_bytes, name_);
  first_bytes_ = file_->next_block();
  first_bytes_.empty() ? lines_.finish() : lines_.feed(first_bytes_);
}

bool FileText::advance(const Monitor& monitor) {
  if (is_done_) return false;
  passed_ += piece_end_;
  scanned_ -= piece_end_;
  text_.erase(0, piece_end_);
  piece_end_ = std::string::npos;
  if (!file_) {
    decode_file(first_bytes_, name_, settings_.encoding, settings_.max_bytes, monitor, text_);
    std::string().swap(first_bytes_);
    return is_done_ = true;
  }
  try {
    size_t end = 0;
    while (end == 0) {
      decode_block(monitor);
      end = is_done_ ? std::string::npos : find_piece_end();
    }
    piece_end_ = end;
  } catch (const Error& error) {
    // Only a file that can be cut may be larger than the limit.
    if (format_ == nullptr && error.fault() != Fault::cancelled)
      require_input_size(file_->size(), settings_.max_bytes, name_);
    throw;
  }
  return true;
}

// Adds some lines to the text. It waits for input only if it has added none.
void FileText::decode_block(const Monitor& monitor) {
  constexpr size_t kBlockBytes = size_t{1} << 16U;
  const size_t start = text_.size();
  while (text_.size() < start + kBlockBytes) {
    if (const std::optional<Line> line = next_line(monitor)) {
      text_.append(line->content) += '\n';
      continue;
    }
    is_done_ = lines_.at_end();
    if (is_done_ || text_.size() > start) break;
    const std::string_view bytes = file_->next_block();
    bytes.empty() ? lines_.finish() : lines_.feed(bytes);
  }
  std::replace(text_.begin() + gsl::narrow<ptrdiff_t>(start), text_.end(), '\r', '\n');
  require_input_size(text_.size() + (holding_ == Holding::few_trees ? passed_ : 0), settings_.max_bytes,
                     name_);
}

std::optional<Line> FileText::next_line(const Monitor& monitor) {
  try {
    return lines_.next(monitor);
  } catch (const Error& error) {
    // A line's limit is that of the whole text, so the message must name that option.
    if (error.fault() == Fault::limit) require_input_size(SIZE_MAX, settings_.max_bytes, name_);
    throw;
  }
}

// The end of the last whole tree, or zero if more text is needed.
size_t FileText::find_piece_end() {
  // Bracket formats differ only in what their trees hold, so it takes this much to tell them apart.
  constexpr int kEnoughTrees = 64;
  constexpr size_t kEnoughBytes = size_t{1} << 18U;

  const Format* format = format_;
  if (format == nullptr) {
    if (text_.size() < next_guess_) return 0;
    next_guess_ = text_.size() < kEnoughBytes ? 0 : 2 * text_.size();
    format = settings_.format == kDetectFormat ? detect_format(text_) : &choose_format(text_, settings_);
    if (format == nullptr || format->ends_tree == nullptr) return 0;
    scan_ = {};
    scanned_ = 0;
  }
  size_t end = 0;
  int trees = 0;
  for (std::string_view rest = std::string_view(text_).substr(scanned_); !rest.empty();) {
    if (!format->ends_tree(take_line(rest), scan_)) continue;
    end = text_.size() - rest.size();
    ++trees;
  }
  scanned_ = text_.size();
  const bool is_sure = format_ != nullptr || format->content != Format::Content::brackets ||
                       trees >= kEnoughTrees || end >= kEnoughBytes;
  if (!is_sure || end == 0) return 0;
  format_ = format;
  return end;
}

}  // namespace graft::core

#include "line_reader.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>
#include <utility>

namespace graft::cli {

LineReader::LineReader(const std::string& path)
    : name_(path == "-" ? "standard input" : path),
      file_(path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (file_ < 0) throw std::system_error(errno, std::generic_category(), name_ + ": cannot open");
}

LineReader::~LineReader() {
  if (file_ != STDIN_FILENO) close(file_);
}

std::vector<std::string> LineReader::next_batch(size_t most_lines) {
  constexpr size_t kBatchBytes = size_t{1} << 18U;
  while (!at_end_ && (complete_ == 0 || (complete_ < kBatchBytes && is_ready()))) read_more();

  std::string_view text = std::string_view(pending_).substr(0, at_end_ ? pending_.size() : complete_);
  if (std::exchange(at_start_, false) && text.starts_with("\uFEFF")) text.remove_prefix(3);
  std::vector<std::string> lines;
  while (!text.empty() && lines.size() < most_lines) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (line.ends_with('\r')) line.remove_suffix(1);
    lines.emplace_back(line);
  }
  complete_ = text.size();
  pending_.erase(0, text.data() - pending_.data());
  return lines;
}

bool LineReader::is_ready() const {
  pollfd request{.fd = file_, .events = POLLIN, .revents = 0};
  return poll(&request, 1, 0) > 0;
}

void LineReader::read_more() {
  std::array<char, 1U << 16U> buffer{};
  const ssize_t count = read(file_, buffer.data(), buffer.size());
  if (count < 0 && errno != EINTR)
    throw std::system_error(errno, std::generic_category(), name_ + ": cannot read");
  at_end_ = count == 0;
  const std::string_view fresh(buffer.data(), std::max<ssize_t>(count, 0));
  if (const size_t last = fresh.rfind('\n'); last != std::string_view::npos)
    complete_ = pending_.size() + last + 1;
  pending_ += fresh;
}

}  // namespace graft::cli

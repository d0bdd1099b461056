#include "sentence_source.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "io.h"

namespace graft::cli {

SentenceSource::SentenceSource(const std::string& path, const Model& model, const Options& options)
    : name_(path == "-" ? "standard input" : path),
      reader_(model, options, name_),
      monitor_(warning_monitor()),
      file_(path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (file_ < 0) throw std::system_error(errno, std::generic_category(), name_ + ": cannot open");
}

SentenceSource::~SentenceSource() {
  if (file_ != STDIN_FILENO) close(file_);
}

Batch SentenceSource::next_batch(size_t most_sentences) {
  constexpr size_t kBatchBytes = size_t{1} << 18U;
  Batch batch;
  for (size_t bytes = 0; batch.sentences.size() < most_sentences && bytes < kBatchBytes;) {
    try {
      if (std::optional<Sentence> sentence = reader_.next(monitor_)) {
        bytes += sentence->text().size();
        batch.sentences.push_back(std::move(*sentence));
        continue;
      }
    } catch (const Error& error) {
      if (error.status() == GRAFT_INVALID_DATA || error.status() == GRAFT_LIMIT_EXCEEDED) {
        batch.refusals[batch.sentences.size()] = error.what();
        batch.sentences.push_back(Sentence::from_text(""));
      } else if (error.status() != GRAFT_IO_ERROR || batch.sentences.empty()) {
        throw;
      }
      break;  // report a refusal at once; an I/O error recurs after this batch
    }
    if (at_end_ || (!batch.sentences.empty() && !is_ready())) break;
    read_more();
  }
  return batch;
}

std::string SentenceSource::place(const Sentence& sentence) const {
  return name_ + ":" + std::to_string(sentence.line());
}

bool SentenceSource::is_ready() const {
  pollfd request{.fd = file_, .events = POLLIN, .revents = 0};
  return poll(&request, 1, 0) > 0;
}

void SentenceSource::read_more() {
  std::array<char, 1U << 16U> buffer;
  const ssize_t count = read(file_, buffer.data(), buffer.size());
  if (count < 0 && errno != EINTR)
    throw std::system_error(errno, std::generic_category(), name_ + ": cannot read");
  at_end_ = count == 0;
  at_end_ ? reader_.finish()
          : reader_.feed({buffer.data(), static_cast<size_t>(std::max<ssize_t>(count, 0))});
}

}  // namespace graft::cli

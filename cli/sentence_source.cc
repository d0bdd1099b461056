#include "sentence_source.h"

#include "io.h"

namespace graft::cli {

SentenceSource::SentenceSource(const std::string& path, const Model& model, const Options& options)
    : name_(InputFile::name_of(path)),
      reader_(model, options, name_),
      monitor_(warning_monitor()),
      file_(path) {}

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
    if (at_end_ || (!batch.sentences.empty() && !file_.is_ready())) break;
    read_more();
  }
  return batch;
}

std::string SentenceSource::place(const Sentence& sentence) const {
  return name_ + ":" + std::to_string(sentence.line());
}

void SentenceSource::read_more() {
  const std::string_view piece = file_.read();
  at_end_ = piece.empty();
  at_end_ ? reader_.finish() : reader_.feed(piece);
}

}  // namespace graft::cli

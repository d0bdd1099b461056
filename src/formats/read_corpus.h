#pragma once

#include "formats/file_text.h"
#include "formats/read_text.h"
#include "syntax/corpus.h"

namespace graft::core {

// The sentences of each path in turn: a file, a folder's files in name order, or standard input for "-".
Corpus read_paths(gsl::span<const std::string> paths, const ReadSettings& settings, const Monitor& monitor);

inline Corpus read_path(const std::string& path, const ReadSettings& settings, const Monitor& monitor) {
  return read_paths({&path, 1}, settings, monitor);
}

// The sentences of a file's bytes, which may be compressed and in any encoding. Messages call them `name`.
Corpus read_bytes(std::string_view bytes, const std::string& name, const ReadSettings& settings,
                  const Monitor& monitor);

// Where sentences go that are not kept.
struct SentenceSink {
  TakeSentence take;
  // Runs after each piece of a file, and so before any wait for more. It says whether to go on.
  std::function<bool()> after_piece;
};

// As `read_paths`, but each sentence is handed over as soon as it is read.
void stream_paths(gsl::span<const std::string> paths, const ReadSettings& settings, Holding holding,
                  const SentenceSink& sink, const Monitor& monitor);

}  // namespace graft::core

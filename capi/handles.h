#pragma once

#include <graft/graft.h>

#include <atomic>
#include <memory>
#include <string>
#include <vector>

#include "base/report.h"
#include "formats/common/first_warnings.h"
#include "formats/format_table.h"
#include "pipeline/request.h"
#include "segment/sentence_stream.h"
#include "syntax/corpus.h"

struct graft_buffer {
  std::string bytes;
};

struct graft_corpus {
  graft::core::Corpus corpus;
};

struct graft_model {
  std::shared_ptr<const graft::core::Model> model;
};

struct graft_monitor {
  graft_progress_callback on_progress = nullptr;
  void* progress_data = nullptr;
  graft_warning_callback on_warning = nullptr;
  void* warning_data = nullptr;
  std::atomic<bool> cancelled = false;
};

struct graft_options {
  graft::core::Options options;
};

struct graft_parse {
  graft::core::Parse parse;
};

struct graft_reader {
  graft::core::SentenceStream sentences;
  std::weak_ptr<const graft::core::Model> model;
  std::string name;
  graft::core::FirstWarnings warnings;
};

struct graft_report {
  graft::core::Report report;
};

struct graft_sentence {
  graft::core::Request request;
};

namespace graft::capi {

// A `graft_tree` is never defined: its pointer is the address of a sentence inside a parse or a corpus.
inline const graft_tree* handle_of(const core::Sentence& sentence) {
  return reinterpret_cast<const graft_tree*>(&sentence);
}
const core::Sentence& sentence_of(const graft_tree* tree);
const core::Format& tree_format(const char* name);
std::vector<std::string> paths_of(const char* const* paths, size_t count);

// Both accept NULL, which stands for the default options and for no monitor.
const core::Options& options_of(const graft_options* options);
core::Monitor monitor_of(const graft_monitor* monitor);

}  // namespace graft::capi

#pragma once

#include <graft/graft.h>

#include <atomic>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "base/report.h"
#include "model/model.h"
#include "options/options.h"
#include "render/write_tree.h"
#include "text/sentence.h"
#include "treebank/corpus.h"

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
};

struct graft_report {
  graft::core::Report report;
};

struct graft_sentence {
  std::variant<graft::core::Passage, graft::core::Sentence> content;
  std::optional<graft::core::Input> input;  // a reader's, which outranks the parse call's
  std::vector<graft::core::Constraint> constraints;
};

namespace graft::capi {

// A `graft_tree` is never defined: its pointer is the address of a tree inside a parse or a corpus.
inline const graft_tree* handle_of(const core::Tree& tree) {
  return reinterpret_cast<const graft_tree*>(&tree);
}
const core::Tree& tree_of(const graft_tree* tree);
core::TreeFormat tree_format(const char* name);

// Both take NULL.
const core::Options& options_of(const graft_options* options);
core::Monitor monitor_of(const graft_monitor* monitor);

}  // namespace graft::capi

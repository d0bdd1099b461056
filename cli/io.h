#pragma once

#include <graft/graft.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace graft::cli {

// Results go to standard output. A failure to write them, as on a full disk, throws.
void write_output(std::string_view text);
void flush_output();
inline void write_at_once(std::string_view text) {
  write_output(text);
  flush_output();
}

// Both write one line on standard error.
void tell(std::string_view message);
void warn(std::string_view message);

Monitor warning_monitor();

Corpus read_corpus(const std::vector<std::string>& paths, const Options& options, const Monitor& monitor);

bool is_model_file(const std::string& path);

// Fails before the long work if a model could not be saved at `path`, or would overwrite a treebank there.
void check_destination(const std::string& path);

// Loads a model. An empty path means the demonstration model that is installed with the command.
Model load_model(const std::string& path);

}  // namespace graft::cli

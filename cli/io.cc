#include "io.h"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <system_error>

namespace graft::cli {
namespace {

void require_written(bool written) {
  if (!written) throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
}

}  // namespace

void write_output(std::string_view text) {
  require_written(std::fwrite(text.data(), 1, text.size(), stdout) == text.size());
}

void flush_output() { require_written(std::fflush(stdout) == 0); }

void tell(std::string_view message) { std::cerr << "graft: " + std::string(message) + "\n"; }

void warn(std::string_view message) { tell("warning: " + std::string(message)); }

Monitor warning_monitor() {
  Monitor monitor;
  monitor.on_warning(warn);
  return monitor;
}

Corpus read_corpus(const std::vector<std::string>& paths, const Options& options, const Monitor& monitor) {
  Corpus corpus;
  for (const std::string& path : paths) corpus.read(path, options, monitor);
  return corpus;
}

Model load_model(const std::string& path) {
  if (!path.empty()) return Model::load(path);
  const std::filesystem::path sample =
      std::filesystem::read_symlink("/proc/self/exe").parent_path() / GRAFT_SAMPLE_MODEL;
  tell("no model was given with -m, so this is a small demonstration model of everyday English");
  return Model::load(sample.lexically_normal());
}

}  // namespace graft::cli

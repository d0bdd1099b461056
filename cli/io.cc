#include "io.h"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#include "arguments.h"
#include "platform/system.h"

namespace graft::cli {
namespace {

void require_written(bool written) {
  if (!written) throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
}

std::string first_bytes(const std::string& path) {
  std::string start(4096, ' ');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return start;
}

bool holds_trees(const std::string& path) {
  try {
    return read_corpus({path}, {{"skip-bad", "true"}}, {}).size() > 0;
  } catch (const Error&) {
    return false;
  }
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

bool is_model_file(const std::string& path) {
  std::error_code absent;
  return std::filesystem::is_regular_file(path, absent) && first_bytes(path).starts_with("\x89GRAFT");
}

void check_destination(const std::string& path) {
  namespace fs = std::filesystem;
  if (path.empty() || path == "-") throw UsageError("-o needs the name of a file");
  std::error_code absent;
  const std::string failure = path + ": cannot write";
  if (fs::is_directory(path, absent))
    throw std::system_error(std::make_error_code(std::errc::is_a_directory), failure);
  const fs::path changed = fs::is_other(path, absent) ? fs::path(path) : fs::absolute(path).parent_path();
  if (const std::error_code refusal = check_writable(changed)) throw std::system_error(refusal, failure);

  // Refuses to overwrite a treebank, as "graft train -o *.mrg" would when the model's name is forgotten.
  if (!fs::is_regular_file(path, absent) || is_model_file(path)) return;
  const std::string start = first_bytes(path);
  if ((start.find('(') != std::string::npos && start.find('\0') == std::string::npos) || holds_trees(path)) {
    throw UsageError(path +
                     " looks like a treebank, so it is not replaced by a model; -o takes the model's name");
  }
}

Model load_model(const std::string& path) {
  if (!path.empty()) return Model::load(path);
  const std::filesystem::path sample = executable_path().parent_path() / GRAFT_SAMPLE_MODEL;
  tell("no model was given with -m, so this is a small demonstration model of everyday English");
  return Model::load(sample.lexically_normal());
}

}  // namespace graft::cli

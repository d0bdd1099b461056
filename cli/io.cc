#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#include "arguments.h"
#include "io.h"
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

// A file's name may hold what a terminal would obey. The library's own messages are already clean.
std::string without_escapes(std::string_view message) {
  std::string clean;
  for (const char byte : message) {
    const bool is_control = (static_cast<unsigned char>(byte) < ' ' && byte != '\n') || byte == '\x7F';
    is_control ? clean += "\uFFFD" : clean += byte;
  }
  return clean;
}

}  // namespace

void write_output(std::string_view text) {
  require_written(std::fwrite(text.data(), 1, text.size(), stdout) == text.size());
}

void flush_output() { require_written(std::fflush(stdout) == 0); }

void tell(std::string_view message) { std::cerr << "graft: " + without_escapes(message) + "\n"; }

void warn(std::string_view message) { tell("warning: " + std::string(message)); }

Monitor warning_monitor() {
  Monitor monitor;
  monitor.on_warning(warn);
  return monitor;
}

Corpus read_corpus(const std::vector<std::string>& paths, const Options& options, const Monitor& monitor) {
  Corpus corpus;
  corpus.read_paths(paths, options, monitor);
  return corpus;
}

bool is_model_file(const std::string& path) {
  std::error_code absent;
  if (!std::filesystem::is_regular_file(path, absent)) return false;
  const std::string start = first_bytes(path);
  if (!start.starts_with("\x1F\x8B")) return start.starts_with("\x89GRAFT");
  try {
    Model::load(path);  // only the library can look inside gzip, and it refuses other content at once
    return true;
  } catch (const Error&) {
    return false;
  }
}

void check_destination(const std::string& path) {
  namespace fs = std::filesystem;
  if (path.empty() || path == "-") throw UsageError("-o needs the name of a file");
  const auto refuse_if = [&](const std::error_code& cause) {
    if (cause) throw std::system_error(cause, path + ": cannot write");
  };
  std::error_code fault;
  const fs::file_status status = fs::status(path, fault);
  if (status.type() != fs::file_type::not_found) refuse_if(fault);
  if (fs::is_directory(status)) refuse_if(std::make_error_code(std::errc::is_a_directory));

  // A stream is written to. A file is replaced by a new one in the folder that any links lead to.
  fs::path file = fs::absolute(path);
  while (!is_stream(path) && fs::is_symlink(fs::symlink_status(file, fault)))
    file = file.parent_path() / fs::read_symlink(file);
  refuse_if(check_writable(is_stream(path) ? file : file.parent_path() / "."));

  // As in "graft train -o *.mrg", where the model's name was forgotten.
  if (fs::is_regular_file(status) && fs::file_size(path) > 0 && !is_model_file(path))
    throw UsageError(path +
                     " is not a model, and looks like a treebank or other data, so it is not replaced; "
                     "-o takes the model's name");
}

Model load_model(const std::string& path) {
  if (!path.empty()) return Model::load(path);
  const std::filesystem::path sample = executable_path().parent_path() / GRAFT_SAMPLE_MODEL;
  tell("no model was given with -m, so this is a small demonstration model of everyday English");
  return Model::load(sample.lexically_normal());
}

}  // namespace graft::cli

#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Every system call of the command. The library has its own, as the command is only a client of graft.h.
namespace graft::cli {

enum class Stream { output, error };

bool is_terminal(Stream stream);

// The columns of the terminal that standard error goes to, if it tells.
std::optional<size_t> terminal_width();

std::filesystem::path executable_path();

// Whether the path names a device, a pipe or an open descriptor such as /dev/stdout, and not a file of its
// own.
bool is_stream(const std::filesystem::path& path);

// Why the user may not write to a file or in a folder, or no error if they may.
std::error_code check_writable(const std::filesystem::path& path);

// Calls `handler` on the first Ctrl-C or request to terminate. A second one ends the process at once. The
// handler must be safe to call from a signal.
void on_interrupt(void (*handler)());

// A file or standard input, read in the pieces in which it arrives.
class InputFile {
 public:
  // "-" is standard input.
  explicit InputFile(const std::string& path);
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  // What messages call it.
  static std::string name_of(const std::string& path) { return path == "-" ? "standard input" : path; }

  // Whether `read` would not have to wait.
  bool is_ready() const;
  // The next piece, which lasts until the next call. It is empty at the end.
  std::string_view read();

 private:
  std::string name_;
  std::vector<char> buffer_;
  int descriptor_;
};

}  // namespace graft::cli

#include "base/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <gsl/util>
#include <system_error>

#include "base/error.h"

namespace graft::core {
namespace {

[[noreturn]] void fail_with_errno(const char* action, const std::string& path) {
  fail(Fault::io, "{}: cannot {}: {}", path, action, std::generic_category().message(errno));
}

std::string read_all(int file, const std::string& name) {
  constexpr size_t kFirstRead = 1U << 16U;
  struct stat status {};
  const size_t expected = fstat(file, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
  std::string bytes(std::max(expected + 1, kFirstRead), '\0');
  size_t size = 0;
  while (true) {
    if (size == bytes.size()) bytes.resize(2 * size);
    const ssize_t got = read(file, bytes.data() + size, bytes.size() - size);
    if (got == 0) break;
    if (got < 0 && errno != EINTR) fail_with_errno("read", name);
    if (got > 0) size += got;
  }
  bytes.resize(size);
  return bytes;
}

void write_all(int file, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_with_errno("write", name);
    if (written > 0) bytes.remove_prefix(written);
  }
}

// Makes the rename survive a power cut. Some file systems cannot, and the file is whole either way.
void sync_folder(const std::filesystem::path& file) {
  const int folder = open(file.has_parent_path() ? file.parent_path().c_str() : ".", O_RDONLY | O_CLOEXEC);
  if (folder < 0) return;
  fsync(folder);
  close(folder);
}

// A device or a pipe cannot be replaced, only written to.
void write_in_place(const std::string& path, std::string_view bytes) {
  const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  if (file < 0) fail_with_errno("write", path);
  const auto closer = gsl::finally([file] { close(file); });
  write_all(file, bytes, path);
}

}  // namespace

std::string read_file(const std::string& path) {
  if (path == "-") return read_all(STDIN_FILENO, "standard input");
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) fail_with_errno("open", path);
  const auto closer = gsl::finally([file] { close(file); });
  return read_all(file, path);
}

void replace_file(const std::string& path, std::string_view bytes) {
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) return write_in_place(path, bytes);
  std::error_code unresolved;
  std::string target = std::filesystem::canonical(path, unresolved);  // keeps a symbolic link a link
  if (unresolved) target = path;

  static std::atomic<unsigned> serial = 0;
  std::string temporary;
  int file = -1;
  do {
    temporary = fmt::format("{}.{}-{}.tmp", target, getpid(), serial++);
    file = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  } while (file < 0 && errno == EEXIST);
  if (file < 0) fail_with_errno("write", path);
  bool renamed = false;
  const auto cleaner = gsl::finally([&] {
    close(file);
    if (!renamed) unlink(temporary.c_str());
  });

  if (exists) fchmod(file, old.st_mode & ACCESSPERMS);
  write_all(file, bytes, path);
  if (fsync(file) != 0) fail_with_errno("write", path);
  if (rename(temporary.c_str(), target.c_str()) != 0) fail_with_errno("replace", path);
  renamed = true;
  sync_folder(target);
}

}  // namespace graft::core

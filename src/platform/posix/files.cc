#include "platform/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <gsl/util>
#include <optional>
#include <system_error>
#include <tuple>
#include <utility>
#include <vector>

#include "base/error.h"
#include "platform/input_file.h"

namespace graft::core {
namespace {

[[noreturn]] void fail_with_errno(const char* action, const std::string& path) {
  fail(Fault::io, "{}: cannot {}: {}", path, action, std::generic_category().message(errno));
}

// Appends until there are `size` bytes or the file ends, and says whether there may be more.
bool read_up_to(size_t size, int file, const std::string& name, std::string& bytes) {
  size_t filled = bytes.size();
  bytes.resize(size);
  while (filled < size) {
    const ssize_t got = read(file, bytes.data() + filled, size - filled);
    if (got == 0) break;
    if (got < 0 && errno != EINTR) fail_with_errno("read", name);
    if (got > 0) filled += got;
  }
  bytes.resize(filled);
  return filled == size;
}

std::string read_all(int file, const std::string& name, size_t max_bytes, const StartCheck& check) {
  constexpr size_t kStart = 4096;
  constexpr size_t kBlock = size_t{1} << 20U;
  struct stat status {};
  const size_t expected = fstat(file, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
  require_input_size(expected, max_bytes, name);
  std::string bytes;
  bool has_more = read_up_to(kStart, file, name, bytes);
  if (check) check(bytes);
  has_more = has_more && read_up_to(std::max(kStart, expected) + 1, file, name, bytes);

  // Input of unknown size is read in blocks, so that it is copied once and not at each doubling.
  std::vector<std::string> blocks;
  size_t size = bytes.size();
  while (has_more) {
    has_more = read_up_to(kBlock, file, name, blocks.emplace_back());
    size += blocks.back().size();
    require_input_size(size, max_bytes, name);
  }
  bytes.reserve(size);
  for (std::string& block : blocks) bytes += std::exchange(block, {});
  return bytes;
}

// A closed pipe and a limit on file sizes raise signals that would end the host. While this lives, they are
// held back from this thread, and `write` fails instead.
class WriteSignalGuard {
 public:
  WriteSignalGuard() {
    sigemptyset(&raised_);
    for (const int signal : kSignals) sigaddset(&raised_, signal);
    pthread_sigmask(SIG_BLOCK, &raised_, &old_mask_);
    for (const int signal : kSignals) {
      if (sigismember(&old_mask_, signal) == 1) sigdelset(&raised_, signal);  // the host takes it itself
    }
  }
  ~WriteSignalGuard() {
    const timespec at_once{};
    while (sigtimedwait(&raised_, nullptr, &at_once) > 0) continue;
    pthread_sigmask(SIG_SETMASK, &old_mask_, nullptr);
  }
  WriteSignalGuard(const WriteSignalGuard&) = delete;
  WriteSignalGuard& operator=(const WriteSignalGuard&) = delete;

 private:
  static constexpr std::array kSignals{SIGPIPE, SIGXFSZ};
  sigset_t raised_{};
  sigset_t old_mask_{};
};

void write_all(int file, std::string_view bytes, const std::string& name) {
  const WriteSignalGuard guard;
  while (!bytes.empty()) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_with_errno("write", name);
    if (written > 0) bytes.remove_prefix(written);
  }
}

std::filesystem::path folder_of(const std::filesystem::path& file) {
  return file.has_parent_path() ? file.parent_path() : ".";
}

// Makes the rename survive a power cut. Some file systems cannot, and the file is whole either way.
void sync_folder(const std::filesystem::path& file) {
  const int folder = open(folder_of(file).c_str(), O_RDONLY | O_CLOEXEC);
  if (folder < 0) return;
  fsync(folder);
  close(folder);
}

// Overwrites what cannot be replaced in one step, such as a device, a pipe or a file that is a mount point.
void write_in_place(const std::string& path, std::string_view bytes) {
  const int file = open(path.c_str(), O_WRONLY | O_TRUNC | O_CLOEXEC);
  if (file < 0) fail_with_errno("write", path);
  const auto closer = gsl::finally([file] { close(file); });
  write_all(file, bytes, path);
}

// The file that a chain of symbolic links ends at, which need not exist. Nothing if a link on the way stands
// for an open descriptor, as /dev/stdout does, because replacing its file would leave the descriptor empty.
std::optional<std::filesystem::path> end_of_links(const std::string& path) {
  constexpr int kMostLinks = 40;
  std::filesystem::path target = path;
  for (int links = 0; links < kMostLinks; ++links) {
    std::error_code not_a_link;
    const std::filesystem::path next = std::filesystem::read_symlink(target, not_a_link);
    if (not_a_link) return target;
    const std::string folder = std::filesystem::canonical(folder_of(target), not_a_link);
    if (folder.starts_with("/proc/") && folder.ends_with("/fd")) return std::nullopt;
    target = target.parent_path() / next;
  }
  errno = ELOOP;
  fail_with_errno("write", path);
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : path_(path),
      block_(size_t{1} << 16U, '\0'),
      file_(path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (file_ < 0) fail_with_errno("open", path);
}

InputFile::~InputFile() {
  if (path_ != "-") close(file_);
}

size_t InputFile::size() const {
  struct stat status {};
  return fstat(file_, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
}

std::string_view InputFile::next_block() {
  ssize_t got = -1;
  while ((got = read(file_, block_.data(), block_.size())) < 0) {
    if (errno != EINTR) fail_with_errno("read", input_name(path_));
  }
  return std::string_view(block_).substr(0, got);
}

void require_input_size(size_t size, size_t max_bytes, const std::string& name) {
  if (size > max_bytes) {
    fail(Fault::limit, "{}: the text has more than {} MiB; the option max-input-mb sets this limit", name,
         max_bytes >> 20U);
  }
}

std::string read_file(const std::string& path, size_t max_bytes, const StartCheck& check) {
  if (path == "-") return read_all(STDIN_FILENO, "standard input", max_bytes, check);
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) fail_with_errno("open", path);
  const auto closer = gsl::finally([file] { close(file); });
  return read_all(file, path, max_bytes, check);
}

void replace_file(const std::string& path, std::string_view bytes) {
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  const std::optional<std::filesystem::path> target = end_of_links(path);
  if (!target || (exists && !S_ISREG(old.st_mode))) return write_in_place(path, bytes);

  // The temporary name starts with the file's own, unless that leaves no room for the rest.
  constexpr size_t kLongestStem = 200;
  const std::string name = target->filename();
  const std::string stem = name.size() <= kLongestStem ? name : "graft";
  static std::atomic<unsigned> serial = 0;
  const std::filesystem::path folder = folder_of(*target);
  std::string temporary;
  int file = -1;
  do {
    temporary = folder / fmt::format("{}.{}-{}.tmp", stem, getpid(), serial++);
    file = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  } while (file < 0 && errno == EEXIST);
  if (file < 0) fail_with_errno("write", path);

  bool keeps_temporary = false;
  const auto cleaner = gsl::finally([&] {
    close(file);
    if (!keeps_temporary) unlink(temporary.c_str());
  });
  if (exists) {
    // Only root may give a file away, but its owner may still choose among their own groups.
    if (fchown(file, old.st_uid, old.st_gid) != 0) std::ignore = fchown(file, -1, old.st_gid);
    fchmod(file, old.st_mode & ACCESSPERMS);
  }
  write_all(file, bytes, path);
  if (fsync(file) != 0) fail_with_errno("write", path);
  if (rename(temporary.c_str(), target->c_str()) == 0) {
    keeps_temporary = true;  // its name is gone
    return sync_folder(*target);
  }

  // A mount point, or another user's file in a shared folder, may be written to but not replaced.
  if (!exists || (errno != EBUSY && errno != EXDEV && errno != EPERM)) fail_with_errno("replace", path);
  try {
    write_in_place(path, bytes);
  } catch (const Error& error) {
    keeps_temporary = true;
    fail(Fault::io, "{}; the whole new file is {}", error.what(), temporary);
  }
}

}  // namespace graft::core

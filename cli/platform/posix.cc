#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "system.h"

namespace graft::cli {
namespace {

constexpr size_t kPieceBytes = size_t{1} << 16U;

std::atomic<void (*)()> interrupt_handler = nullptr;

void handle_interrupt(int signal) {
  interrupt_handler.load()();
  std::signal(signal, SIG_DFL);
}

}  // namespace

bool is_terminal(Stream stream) {
  return isatty(stream == Stream::output ? STDOUT_FILENO : STDERR_FILENO) != 0;
}

std::optional<size_t> terminal_width() {
  winsize size{};
  if (ioctl(STDERR_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) return std::nullopt;
  return size.ws_col;
}

std::filesystem::path executable_path() { return std::filesystem::read_symlink("/proc/self/exe"); }

bool is_stream(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  constexpr int kMostLinks = 40;
  std::error_code fault;
  if (fs::is_other(path, fault)) return true;
  fs::path link = fs::absolute(path);
  for (int links = 0; links < kMostLinks && fs::is_symlink(link, fault); ++links) {
    const std::string folder = fs::canonical(link.parent_path(), fault);
    if (folder.starts_with("/proc/") && folder.ends_with("/fd")) return true;
    link = link.parent_path() / fs::read_symlink(link);
  }
  return false;
}

std::error_code check_writable(const std::filesystem::path& path) {
  return access(path.c_str(), W_OK) == 0 ? std::error_code()
                                         : std::error_code(errno, std::generic_category());
}

void on_interrupt(void (*handler)()) {
  interrupt_handler = handler;
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, handle_interrupt);
}

InputFile::InputFile(const std::string& path)
    : name_(name_of(path)),
      buffer_(kPieceBytes),
      descriptor_(path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) throw std::system_error(errno, std::generic_category(), name_ + ": cannot open");
}

InputFile::~InputFile() {
  if (descriptor_ != STDIN_FILENO) close(descriptor_);
}

bool InputFile::is_ready() const {
  pollfd request{.fd = descriptor_, .events = POLLIN, .revents = 0};
  return poll(&request, 1, 0) > 0;
}

std::string_view InputFile::read() {
  while (true) {
    const ssize_t count = ::read(descriptor_, buffer_.data(), buffer_.size());
    if (count >= 0) return {buffer_.data(), static_cast<size_t>(count)};
    if (errno != EINTR) throw std::system_error(errno, std::generic_category(), name_ + ": cannot read");
  }
}

}  // namespace graft::cli

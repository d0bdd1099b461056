#include "platform/folders.h"

#include <algorithm>
#include <filesystem>

namespace graft::core {

namespace fs = std::filesystem;

bool path_exists(const std::string& path) {
  std::error_code ignored;
  return fs::exists(path, ignored);
}

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

void make_parent_folders(const std::string& file) {
  std::error_code ignored;
  fs::create_directories(fs::path(file).parent_path(), ignored);
}

std::vector<ListedFile> list_files(const std::string& folder, const Monitor& monitor) {
  std::vector<fs::path> files;
  try {
    for (auto entry = fs::recursive_directory_iterator(folder); entry != fs::recursive_directory_iterator();
         ++entry) {
      if (entry->is_directory() && entry->path().filename().string().starts_with('.')) {
        entry.disable_recursion_pending();
        monitor.warn(entry->path().string() + ": passed over, as it is hidden");
      }
      if (entry->is_regular_file()) {
        files.push_back(entry->path());
      } else if (entry->is_symlink() || !entry->is_directory()) {
        monitor.warn(entry->path().string() +
                     ": passed over, as it is a link to a folder, a broken link or a special file");
      }
    }
  } catch (const fs::filesystem_error& error) {
    fail(Fault::io, "{}: cannot list the folder: {}", folder, error.code().message());
  }
  std::ranges::sort(files);
  std::vector<ListedFile> listed;
  listed.reserve(files.size());
  for (const fs::path& file : files) listed.push_back({file.string(), file.filename().string()});
  return listed;
}

}  // namespace graft::core

#pragma once

#include <string>
#include <vector>

#include "base/monitor.h"

namespace graft::core {

// Both are false if the system cannot tell.
bool path_exists(const std::string& path);
bool is_folder(const std::string& path);

// Makes the folders that lead to a file, as far as it can. Writing the file then reports any failure.
void make_parent_folders(const std::string& file);

struct ListedFile {
  std::string path;
  std::string name;  // the last part of the path
};

// The regular files under a folder, in name order. It warns of each hidden folder, link to a folder, broken
// link and special file that it passes over.
std::vector<ListedFile> list_files(const std::string& folder, const Monitor& monitor);

}  // namespace graft::core

#pragma once

#include <graft/graft.hpp>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace graft::cli {

enum ExitStatus { kDone = 0, kBadData = 1, kBadUsage = 2, kInterrupted = 130 };

class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// What the user asked for. Each command reads the fields that its flags set.
struct Arguments {
  int (*command)(Arguments&) = nullptr;
  Options options;
  std::vector<std::string> paths;
  std::string model;
  std::string pattern;
  std::vector<std::string> dev;
  std::string output_format;  // empty for the command's usual one
  bool json = false;
  bool quiet = false;
  bool lists_trees = false;
  bool scores = false;
  bool reads_trees = false;

  std::string format_or(const char* usual) const { return output_format.empty() ? usual : output_format; }
};

// Parses the command line. Returns nothing if it has already answered --help or --version.
std::optional<Arguments> read_arguments(int argc, char** argv);

}  // namespace graft::cli

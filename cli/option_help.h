#pragma once

#include <string>
#include <vector>

// Help text from the library's option table.
namespace graft::cli {

// One row of the library's table.
struct OptionRow {
  std::string key;
  std::string scope;
  std::string usual;
  std::string values;
  std::string help;
};

const std::vector<OptionRow>& option_rows();

std::vector<std::string> split(const std::string& text, char separator);

std::string short_help(const std::string& key);

// Every option in any of `scopes`.
std::string long_help(const std::vector<std::string>& scopes);

// Reading, training and each method.
std::vector<std::string> training_scopes();

}  // namespace graft::cli

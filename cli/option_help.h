#pragma once

#include <string>
#include <vector>

// Help text from the library's option table.
namespace graft::cli {

std::string short_help(const std::string& key);

// Every option in any of `scopes`.
std::string long_help(const std::vector<std::string>& scopes);

// Reading, training and each method.
std::vector<std::string> training_scopes();

}  // namespace graft::cli

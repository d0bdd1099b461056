#pragma once

#include <graft/graft.hpp>
#include <string>
#include <vector>

// Help text from the library's option table.
namespace graft::cli {

const std::vector<OptionInfo>& option_rows();

std::vector<std::string> split(const std::string& text, char separator);

std::string short_help(const std::string& key);

bool is_in_scope(const std::string& key, const std::vector<std::string>& scopes);

// The help text for every option in any of `scopes`.
std::string long_help(const std::vector<std::string>& scopes);

// The scopes that `graft train` reads: "read", "train" and each method's name.
std::vector<std::string> training_scopes();

}  // namespace graft::cli

#pragma once

#include <CLI/App.hpp>
#include <string>

// The manual page in roff. Like the completions, it is made from the declared commands and the library's
// option table.
namespace graft::cli {

std::string manual_page(const CLI::App& app);

// The completion script for "bash", "zsh" or "fish".
std::string completions(const CLI::App& app, const std::string& shell);

}  // namespace graft::cli

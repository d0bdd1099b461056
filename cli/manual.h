#pragma once

#include <CLI/App.hpp>
#include <string>

// Both are made from the declared commands and the library's option table.
namespace graft::cli {

std::string manual_page(const CLI::App& app);

// For "bash", "zsh" or "fish".
std::string completions(const CLI::App& app, const std::string& shell);

}  // namespace graft::cli

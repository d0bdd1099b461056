#include "option_help.h"

#include <algorithm>
#include <graft/graft.hpp>
#include <sstream>

namespace graft::cli {
namespace {

std::string field(size_t option, graft_option_field which) {
  const char* text = "";
  graft_option_describe(option, which, &text, nullptr);
  return text;
}

size_t find_option(const std::string& key) {
  size_t option = 0;
  while (option < graft_option_count() && field(option, GRAFT_OPTION_KEY) != key) ++option;
  return option;
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

std::string wrap(const std::string& text) {
  constexpr size_t kWidth = 90;
  const std::string margin(5, ' ');
  std::string wrapped;
  std::string line = margin;
  for (const std::string& word : split(text, ' ')) {
    if (line.size() + 1 + word.size() > kWidth) wrapped += std::exchange(line, margin) + "\n";
    line += " " + word;
  }
  return wrapped + line;
}

}  // namespace

std::string short_help(const std::string& key) {
  const std::string help = field(find_option(key), GRAFT_OPTION_HELP);
  return help.substr(0, help.find(". ")) + (help.find(". ") == std::string::npos ? "" : ".") + " See below.";
}

std::string long_help(const std::vector<std::string>& scopes) {
  std::string help = "Options for --set:";
  for (size_t option = 0; option < graft_option_count(); ++option) {
    const std::vector<std::string> own = split(field(option, GRAFT_OPTION_SCOPE), ' ');
    if (std::ranges::find_first_of(own, scopes) == own.end()) continue;
    const std::string fallback = field(option, GRAFT_OPTION_DEFAULT);
    help += "\n  " + field(option, GRAFT_OPTION_KEY) + "=" + field(option, GRAFT_OPTION_VALUES);
    help += (fallback.empty() ? "" : "  [" + fallback + "]") + "\n" + wrap(field(option, GRAFT_OPTION_HELP));
  }
  return help;
}

std::vector<std::string> training_scopes() {
  std::vector<std::string> scopes = split(field(find_option("method"), GRAFT_OPTION_VALUES), '|');
  scopes.insert(scopes.end(), {"read", "train"});
  return scopes;
}

}  // namespace graft::cli

#include "option_help.h"

#include <algorithm>
#include <sstream>

namespace graft::cli {
namespace {

const OptionInfo& find_option(const std::string& key) {
  return *std::ranges::find(option_rows(), key, &OptionInfo::key);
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

const std::vector<OptionInfo>& option_rows() {
  static const std::vector<OptionInfo> rows = all_options();
  return rows;
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

std::string short_help(const std::string& key) {
  const std::string& help = find_option(key).help;
  return help.substr(0, help.find(". ")) + (help.find(". ") == std::string::npos ? "" : ".") + " See below.";
}

bool is_in_scope(const std::string& key, const std::vector<std::string>& scopes) {
  const std::vector<std::string> own = split(find_option(key).scope, ' ');
  return std::ranges::find_first_of(own, scopes) != own.end();
}

std::string long_help(const std::vector<std::string>& scopes) {
  std::string help = "Options for --set:";
  for (const OptionInfo& option : option_rows()) {
    if (!is_in_scope(option.key, scopes)) continue;
    help += "\n  " + option.key + "=" + option.values +
            (option.default_value.empty() ? "" : "  [" + option.default_value + "]") + "\n" +
            wrap(option.help);
  }
  return help;
}

std::vector<std::string> training_scopes() {
  std::vector<std::string> scopes = split(find_option("method").values, '|');
  scopes.insert(scopes.end(), {"read", "train"});
  return scopes;
}

}  // namespace graft::cli

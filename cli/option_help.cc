#include "option_help.h"

#include <algorithm>
#include <graft/graft.hpp>
#include <sstream>

namespace graft::cli {
namespace {

const OptionRow& find_option(const std::string& key) {
  return *std::ranges::find(option_rows(), key, &OptionRow::key);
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

const std::vector<OptionRow>& option_rows() {
  static const std::vector<OptionRow> rows = [] {
    std::vector<OptionRow> all;
    for (size_t option = 0; option < graft_option_count(); ++option) {
      const auto field = [&](graft_option_field which) {
        return detail::get<const char*>(graft_option_describe, option, which);
      };
      all.push_back({field(GRAFT_OPTION_KEY), field(GRAFT_OPTION_SCOPE), field(GRAFT_OPTION_DEFAULT),
                     field(GRAFT_OPTION_VALUES), field(GRAFT_OPTION_HELP)});
    }
    return all;
  }();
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

std::string long_help(const std::vector<std::string>& scopes) {
  std::string help = "Options for --set:";
  for (const OptionRow& option : option_rows()) {
    const std::vector<std::string> own = split(option.scope, ' ');
    if (std::ranges::find_first_of(own, scopes) == own.end()) continue;
    help += "\n  " + option.key + "=" + option.values +
            (option.usual.empty() ? "" : "  [" + option.usual + "]") + "\n" + wrap(option.help);
  }
  return help;
}

std::vector<std::string> training_scopes() {
  std::vector<std::string> scopes = split(find_option("method").values, '|');
  scopes.insert(scopes.end(), {"read", "train"});
  return scopes;
}

}  // namespace graft::cli

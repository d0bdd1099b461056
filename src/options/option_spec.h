#pragma once

#include <string>
#include <string_view>

namespace graft::core {

// One row of the table behind `graft_options_set`, `--set`, `--help` and docs/options.md.
struct OptionSpec {
  enum class Type { boolean, integer, real, choice, text };

  std::string key;
  Type type;
  std::string default_value;
  std::string values;  // the choices between "|", a range as "LOW..HIGH", or a placeholder for free text
  std::string help;
  bool is_recorded = true;  // whether a model keeps the value that it was trained with
  std::string scope;        // between spaces, the calls that read it, such as "parse", or the methods that do

  // Fails, naming the nearest valid value, unless the option takes this one.
  void check(std::string_view value) const;
};

}  // namespace graft::core

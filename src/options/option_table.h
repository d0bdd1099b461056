#pragma once

#include <gsl/span>

namespace graft::core {

// One row of the table behind `graft_options_set`, `--set`, `--help` and docs/options.md.
struct OptionSpec {
  enum class Type { boolean, integer, real, choice, text };

  const char* key;
  // The calls that read it, such as "read", "train" and "parse", or the methods that do.
  const char* scope;
  Type type;
  const char* default_value;
  // The choices between "|", a range as "LOW..HIGH", or a placeholder for free text.
  const char* values;
  const char* help;
  bool is_recorded = true;  // in the models that it is an option of
};

gsl::span<const OptionSpec> option_table();

}  // namespace graft::core

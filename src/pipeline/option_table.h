#pragma once

#include "options/options.h"

namespace graft::core {

// Every option, gathered from the typed options of each call and of each row of the table of components. An
// option's scope is the calls and methods that bind it.
const std::vector<OptionSpec>& option_table();

// Sets an option, or fails, naming the nearest key or value that is valid.
void set_option(Options& options, std::string_view key, std::string_view value);

// The value that was set, or else the preset's, or else the default. It ends in a NUL, and lasts until
// `options` changes.
std::string_view option_value(const Options& options, std::string_view key);

using OptionRecord = std::vector<std::pair<std::string, std::string>>;

// Every option that shapes a model of this method, with its value.
OptionRecord record_options(const Options& options, std::string_view method);

}  // namespace graft::core

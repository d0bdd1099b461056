#pragma once

#include <climits>

#include "options/options.h"

namespace graft::core {

// Options that several calls or families of methods read. Each is bound here, so that it is described once.

inline constexpr int kDefaultSeed = 1;
inline constexpr int kEveryCore = 0;
inline constexpr std::string_view kDetectEncoding = "auto";
inline constexpr double kDefaultAddedCount = 0.01;

// The default of an option whose best value differs from method to method.
inline constexpr int kMethodsChoice = 0;
inline int given_or(int value, int methods_choice) {
  return value == kMethodsChoice ? methods_choice : value;
}

// The default of a limit for which 0 is a real value.
inline constexpr int kNoLimitGiven = -1;
inline int limit_or(int limit, int otherwise = INT_MAX) { return limit == kNoLimitGiven ? otherwise : limit; }

void bind_seed(OptionBinder& option, int& field);
void bind_threads(OptionBinder& option, int& field);
void bind_encoding(OptionBinder& option, std::string& field);
void bind_head_rules(OptionBinder& option, std::string& field);
void bind_iterations(OptionBinder& option, int& field);
void bind_added_count(OptionBinder& option, double& field);
void bind_longest(OptionBinder& option, int& field);
void bind_fragment_depth(OptionBinder& option, int& field);

void bind_function_tags(OptionBinder& option, bool& keeps);

}  // namespace graft::core

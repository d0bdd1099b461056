#pragma once

#include "options/shared_options.h"
#include "syntax/clean.h"

namespace graft::core {

inline constexpr std::string_view kDetectFormat = "auto";

enum class TreeReading {
  clean,      // for training
  parses,     // cleaned, and a tree with no words holds the place of a failed parse
  exact,      // each line is a sentence, unchanged but for a missing ROOT
  evalb,      // as `exact`, but always under an added ROOT, so that its own root can be scored
  written,    // with nothing dropped, under one ROOT
  fragments,  // as `written`, and a node with no children is a substitution site
};

inline bool drops_nothing(TreeReading reading) {
  return reading == TreeReading::written || reading == TreeReading::fragments;
}

// The options of the scope "read".
struct ReadSettings {
  std::string_view format = kDetectFormat;
  std::string encoding{kDetectEncoding};
  CleanSettings cleaning;
  bool takes_xpos = false;
  bool derives_f_structures = false;
  TreeReading trees = TreeReading::clean;
  bool skip_bad = false;
  int max_depth = 1000;
  size_t max_bytes = size_t{256} << 20U;
  std::string head_rules;      // a path
  bool takes_strings = false;  // whether text that is no treebank is read as plain sentences

  void bind(OptionBinder& option);
};

}  // namespace graft::core

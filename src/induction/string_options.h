#pragma once

#include "options/shared_options.h"

namespace graft::core {

enum class TerminalKind { automatic, tags, classes, words };

// The options that turn sentences into terminals, for every method that learns from strings.
struct StringOptions {
  static constexpr int kUsualLongest = 10;

  TerminalKind terminals = TerminalKind::automatic;
  int classes = 32;
  int own_words = 100;
  bool drop_punctuation = true;
  int longest = kMethodsChoice;

  void bind(OptionBinder& option);
  int most_words() const { return given_or(longest, kUsualLongest); }
};

}  // namespace graft::core

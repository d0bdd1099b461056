#pragma once

#include "options/shared_options.h"

namespace graft::core {

enum class Input { lines, text, tokens, tagged, conllu, json };

// How the text to parse is read.
struct InputOptions {
  Input input = Input::lines;
  std::string encoding{kDetectEncoding};
  size_t max_line_bytes = size_t{1024} << 10U;

  void bind(OptionBinder& option);
};

}  // namespace graft::core

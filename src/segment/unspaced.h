#pragma once

#include <string_view>

#include "segment/tokeniser.h"

namespace graft::core {

// Whether a sentence is running text in a script that puts no spaces between words, such as Chinese, Japanese
// or Thai. The same words with spaces between them are not, and neither is one word alone.
bool is_unspaced_text(std::string_view text, const IsKnownWord& is_known);

}  // namespace graft::core

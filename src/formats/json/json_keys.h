#pragma once

#include <string>
#include <vector>

#include "formats/json/json_fields.h"

namespace graft::core {

// A message for each of the first few keys in a sentence's JSON that Graft does not know, with the nearest
// that it does. Users may carry keys of their own, so these are only warnings, and "id", keys that end in
// "_id" and keys that start with "_" get none.
std::vector<std::string> describe_unknown_keys(const JsonField& line);

// The same for a line that is yet to be read. A malformed one gives nothing, as reading it will say why.
std::vector<std::string> describe_unknown_keys(std::string_view line);

}  // namespace graft::core

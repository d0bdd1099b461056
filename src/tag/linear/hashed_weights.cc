#include "tag/linear/hashed_weights.h"

#include "base/error.h"
#include "text/unicode.h"

namespace graft::core {

void validate_hashed_weights(const Table<float>& weights) {
  require_valid(
      HashedWeights::fits(weights.size()) && all_within(weights, -kLargestHashedWeight, kLargestHashedWeight),
      "feature weights");
}

void validate_class_names(const StringTable& names) {
  require_valid(names.is_valid() && names.size() > 0 && names.size() <= HashedWeights::kMostClasses,
                "tags or relations");
  for (const std::string_view name : names.views())
    require_valid(!name.empty() && !find_invalid_utf8(name), "tag text");
}

}  // namespace graft::core

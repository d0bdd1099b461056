#include "tag/given_tags.h"

#include <algorithm>

#include "base/error.h"
#include "base/strings.h"
#include "base/table.h"
#include "text/spelling.h"

namespace graft::core {

int find_given_tag(gsl::span<const std::string_view> tag_set, const std::string& tag, int index) {
  if (tag.empty()) return kNone;
  for (const std::string& spelling : {tag, unescape_brackets(tag), escape_brackets(tag)}) {
    const auto found = std::ranges::find(tag_set, spelling);
    if (found != tag_set.end()) return static_cast<int>(found - tag_set.begin());
  }
  fail(Fault::data, "the tag '{}' of the token at index {} is not one of the model's; the nearest is '{}'",
       excerpt(tag), index, escape_brackets(std::string(nearest(excerpt(tag), tag_set))));
}

std::vector<int> find_given_tags(gsl::span<const std::string_view> tag_set, gsl::span<const std::string> tags,
                                 int length) {
  std::vector<int> found(length, kNone);
  for (int index = 0; index < size_of(tags); ++index)
    found[index] = find_given_tag(tag_set, tags[index], index);
  return found;
}

}  // namespace graft::core

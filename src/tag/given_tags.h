#pragma once

#include <gsl/span>
#include <string>
#include <vector>

namespace graft::core {

// The index in a model's `tag_set` of a tag that came with the word at `index`, or none if the tag is empty.
// A bracket matches in either spelling. Fails, naming the nearest, for a tag that the model does not have.
int find_given_tag(gsl::span<const std::string_view> tag_set, const std::string& tag, int index);

// Applies `find_given_tag` to each of a sentence's `length` words. `tags` is empty or has one for each word.
std::vector<int> find_given_tags(gsl::span<const std::string_view> tag_set, gsl::span<const std::string> tags,
                                 int length);

}  // namespace graft::core

#pragma once

#include <fmt/format.h>

#include <string>

#include "treebank/tree.h"

// JSON is written piece by piece because a library recurses, and a tree may be deeper than a host's stack.
namespace graft::core {

// Whether a tree that has no heads of its own is written with those that the default rules find.
enum class JsonHeads { always, own };

// All that a tree has, as the members of an object, without its braces.
std::string to_json_members(const Tree& tree, JsonHeads heads = JsonHeads::always);

// An object, or null for an empty one.
std::string to_json(const FStructure& structure);

std::string to_json_string(const std::string& text);

template <class Items, class Write>
std::string join_written(const Items& items, std::string_view separator, Write&& write) {
  std::vector<std::string> texts(items.size());
  std::ranges::transform(items, texts.begin(), write);
  return fmt::format("{}", fmt::join(texts, separator));
}

}  // namespace graft::core

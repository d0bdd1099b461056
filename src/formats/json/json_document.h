#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace graft::core {

// One line of JSON as a flat list of its values in preorder. Neither reading nor freeing it recurses, and
// freeing it never allocates, so it is safe at any depth and while memory is short.
struct JsonDocument {
  enum class Kind : uint8_t { null, truth, whole_number, number, text, list, object };

  // A part of `characters`.
  struct Slice {
    int begin = 0;
    int size = 0;
  };

  struct Node {
    Kind kind;
    int after;  // the first later node that is not inside this one
    Slice key;  // if the node is a member of an object
    Slice text;
    double number = 0;
  };

  // Fails if the line is not one JSON value.
  static JsonDocument read(std::string_view line);

  std::string_view view(Slice slice) const {
    return std::string_view(characters).substr(slice.begin, slice.size);
  }

  std::vector<Node> nodes;
  std::string characters;
};

}  // namespace graft::core

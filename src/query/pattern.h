#pragma once

#include <memory>

#include "query/search_tree.h"

namespace re2 {
class RE2;
}

namespace graft::core {

// A pattern in the core of Tregex's language, as a flat list of tests on one node, each after its parts.
struct Pattern {
  struct Test {
    enum class Kind { any, root, label, expression, all_of, any_of, negation, option, relation };

    Kind kind;
    std::vector<int> parts;
    std::string label;
    std::shared_ptr<const re2::RE2> expression;
    bool drops_function_tags = false;
    std::optional<Relation> relation;  // holds to some node that passes the test's one part
    std::string name;                  // given to the node that passes the test
  };

  // Parses a pattern, or fails with the place and the cause.
  static Pattern read(std::string_view text);

  std::vector<Test> tests;
};

}  // namespace graft::core

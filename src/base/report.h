#pragma once

#include <string>
#include <string_view>

namespace graft::core {

// The same facts for programs and for people.
struct Report {
  std::string json;
  std::string text;

  // The number at a path of JSON keys with dots between them, such as "short.f1".
  double number(std::string_view path) const;
};

}  // namespace graft::core

#pragma once

#include <gsl/span>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace graft::core {

// Which child heads a phrase. docs/formats.md describes the file.
class HeadRules {
 public:
  // For Penn-style English, from data/penn.heads.
  static const HeadRules& penn();
  // Those for an empty path.
  static HeadRules from_path(std::string_view path);
  static HeadRules from_text(std::string_view text, const std::string& name);

  int head_child(std::string_view parent, gsl::span<const std::string_view> children) const;

 private:
  struct Search {
    bool from_left;
    std::map<std::string, int, std::less<>> ranks;  // the lowest is preferred

    // INT_MAX for a label that it does not look for.
    int rank_of(std::string_view label) const;
  };

  std::map<std::string, std::vector<Search>, std::less<>> searches_;
};

}  // namespace graft::core

#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <gsl/span>
#include <string>
#include <string_view>
#include <vector>

namespace graft::core {

// Which child heads a phrase. docs/formats.md describes the file.
class HeadRules {
 public:
  // The built-in rules for Penn-style English, from data/penn.heads.
  static const HeadRules& penn();

  static HeadRules from_path(const std::string& path);  // the built-in ones for an empty path
  // The decoded text of a file of rules. Fails unless it has one or more, and all are well formed.
  static std::string read_text(const std::string& path);
  static HeadRules from_text(std::string_view text, const std::string& name);

  int head_child(std::string_view parent, gsl::span<const std::string_view> children) const;
  // Whether any rule names the label.
  bool knows(std::string_view label) const;
  bool are_built_in() const { return are_built_in_; }

 private:
  // Bindings find the heads of every parse, so a label is looked up once and is then a number.
  struct Label {
    int whole, category;  // the label with and without function tags; -1 if no rule names it
  };
  struct Search {
    bool from_left;
    std::vector<std::pair<int, int>> ranks;  // a label and its rank, the preferred first

    // A label's rank, or INT_MAX if this search does not look for it.
    int rank_of(Label label) const;
  };
  struct Hash : std::hash<std::string_view> {
    using is_transparent = void;
  };

  int add_label(std::string_view name);
  Label look_up(std::string_view name) const;

  boost::unordered_flat_map<std::string, int, Hash, std::equal_to<>> labels_;
  std::vector<std::vector<Search>> searches_;  // by the parent's label
  bool are_built_in_ = false;
};

}  // namespace graft::core

#pragma once

#include <cstdint>
#include <gsl/span>
#include <string>
#include <string_view>
#include <vector>

namespace graft::core {

// A functional structure of Lexical-Functional Grammar, with the links to it from a tree's nodes.
struct FStructure {
  static constexpr std::string_view kMember = "members";  // the one attribute that may have many values
  static constexpr std::string_view kPredicate = "PRED";

  enum class Kind { atom = 0, unit = 1, form = 2 };  // model files hold these numbers

  struct Pair {
    int unit;
    std::string attribute;
    Kind kind;
    std::string text;  // of an atom or a semantic form
    int target = -1;   // the unit that is the value, or the node that brings the form

    auto operator<=>(const Pair&) const = default;
  };

  int units = 0;
  std::vector<Pair> pairs;  // sorted
  std::vector<int> phi;     // by node, its unit

  bool empty() const { return phi.empty(); }
  bool operator==(const FStructure&) const = default;

  gsl::span<const Pair> pairs_of(int unit) const;

  // Sorts the pairs, drops repeated ones and what no node leads to, and numbers the units in the order in
  // which they are reached.
  void normalise();
  // For each unit, a hash of all that it contains, which does not depend on how the units are numbered.
  std::vector<uint64_t> signatures() const;
  // Adds to each form the governable functions beside it that it does not name, and makes those without a
  // PRED of their own non-thematic. The structure is then coherent and complete.
  void fit_forms();
};

// The value of a PRED, such as "seem<XCOMP>SUBJ": a name, its thematic functions, and its other functions.
struct SemanticForm {
  std::string name;
  std::vector<std::string> thematic;
  std::vector<std::string> athematic;

  static SemanticForm read(std::string_view text);
  std::string write() const;
};

// Whether a semantic form must name the function for a unit to have it.
bool is_governable(std::string_view attribute);

}  // namespace graft::core

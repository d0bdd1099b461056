#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace graft::core {

// One Prolog clause as a flat list of terms, each after its arguments. It has no operators.
struct PrologClause {
  static constexpr std::string_view kList = "[]";

  struct Term {
    std::string name;
    std::vector<int> arguments;
    int first = 0;  // the index of the first term inside it, or its own if it has none
    size_t position = 0;
  };

  // `reject` is given the position of a fault and its cause, and throws.
  using Reject = std::function<void(size_t position, std::string_view cause)>;
  // Reads one clause from `position` and moves that on. Returns nothing at the end of the text.
  static std::optional<PrologClause> read(std::string_view text, size_t& position, const Reject& reject);
  // The first position from this one on that has neither a space nor a comment.
  static size_t skip_layout(std::string_view text, size_t position);

  const Term& whole() const { return terms.back(); }
  const Term& argument(const Term& term, size_t index) const { return terms[term.arguments[index]]; }

  std::vector<Term> terms;
};

inline bool is_term(const PrologClause::Term& term, std::string_view name, size_t arity) {
  return term.name == name && term.arguments.size() == arity;
}

}  // namespace graft::core

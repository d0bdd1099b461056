#include "formats/xle/xle_choices.h"

#include "base/table.h"

namespace graft::core {

XleChoices::XleChoices(const PrologClause& clause, const PrologClause::Term& choices,
                       const PrologClause::Term& equivalences)
    : clause_(clause), truths_(clause.terms.size()) {
  for (const int index : choices.arguments) {
    if (is_term(clause.terms[index], "choice", 2)) choices_.push_back(&clause.terms[index]);
  }
  for (const int index : equivalences.arguments) {
    const PrologClause::Term& term = clause.terms[index];
    if (is_term(term, "define", 2)) definitions_.push_back(&term);
    if (is_term(term, "select", 2) && clause.argument(term, 1).name == "1")
      selected_.emplace_back(clause.argument(term, 0).name);
  }
}

bool XleChoices::holds(int context) {
  for (int index = clause_.terms[context].first; index <= context; ++index, ++work_) {
    const PrologClause::Term& term = clause_.terms[index];
    const auto held =
        std::ranges::count_if(term.arguments, [&](int argument) { return truths_[argument] != 0; });
    bool truth =
        term.name == "or" ? held > 0 : (term.name == "not" ? held == 0 : held == size_of(term.arguments));
    if (term.arguments.empty())
      truth = term.name == "1" || (values_.contains(term.name) && values_[term.name]);
    truths_[index] = truth ? 1 : 0;
  }
  return truths_[context] != 0;
}

void XleChoices::renew_definitions() {
  for (const PrologClause::Term* definition : definitions_)
    values_[clause_.argument(*definition, 0).name] = holds(definition->arguments[1]);
}

// An alternative that is not yet decided has no value.
bool XleChoices::agrees_with_selection(bool is_whole) {
  work_ += selected_.size();
  return std::ranges::all_of(
      selected_, [&](std::string_view name) { return values_.contains(name) ? values_[name] : !is_whole; });
}

XleChoices::Readings XleChoices::solve() {
  constexpr size_t kMostWork = 2'000'000;
  std::optional<std::map<std::string_view, bool>> found;
  std::vector<int> tried{0};  // for each choice so far, its alternatives that were tried
  while (!tried.empty()) {
    if (++work_ > kMostWork) return Readings::several;
    renew_definitions();
    if (tried.size() > choices_.size()) {
      if (agrees_with_selection(true) && std::exchange(found, values_)) return Readings::several;
      tried.pop_back();
      continue;
    }
    const PrologClause::Term& choice = *choices_[tried.size() - 1];
    const std::vector<int>& alternatives = clause_.argument(choice, 0).arguments;
    const bool is_open = holds(choice.arguments[1]);
    const int next = tried.back()++;
    const bool is_spent = next >= (is_open ? size_of(alternatives) : 1);
    for (int i = 0; i < size_of(alternatives); ++i, ++work_) {
      values_[clause_.terms[alternatives[i]].name] = is_open && i == next;
      if (is_spent) values_.erase(clause_.terms[alternatives[i]].name);
    }
    if (is_spent) tried.pop_back();
    if (!is_spent && agrees_with_selection(false)) tried.push_back(0);
  }
  if (!found) return Readings::none;
  values_ = std::move(*found);
  return Readings::one;
}

}  // namespace graft::core

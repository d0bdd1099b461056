#pragma once

#include <map>

#include "formats/xle/prolog.h"

namespace graft::core {

// Which facts of a packed XLE file hold in its one reading.
class XleChoices {
 public:
  enum class Readings { none, one, several };

  XleChoices(const PrologClause& clause, const PrologClause::Term& choices,
             const PrologClause::Term& equivalences);

  // Looks for the readings that agree with those alternatives that the file selects. Too long a search counts
  // as several.
  Readings solve();
  bool holds(int context);

 private:
  void renew_definitions();
  bool agrees_with_selection(bool is_whole);

  const PrologClause& clause_;
  std::vector<const PrologClause::Term*> choices_;
  std::vector<const PrologClause::Term*> definitions_;
  std::vector<std::string_view> selected_;
  std::map<std::string_view, bool> values_;
  std::vector<char> truths_;  // by term
  size_t work_ = 0;
};

}  // namespace graft::core

#pragma once

#include <map>

#include "formats/xle/prolog.h"
#include "syntax/f_structure.h"

namespace graft::core {

// Solves the equations of one XLE reading. Projections such as semantics, and subsumption, are left out.
class XleConstraints {
 public:
  XleConstraints(const PrologClause& clause, const std::vector<const PrologClause::Term*>& facts);

  // Atoms and forms are units with a term as their constant.
  int new_unit(const PrologClause::Term* constant);
  // The unit that a term "var(N)" stands for.
  int unit_of(const PrologClause::Term& variable);
  // `node_of` gives the node that brings a form, from the form's number, or -1.
  FStructure finish(std::vector<int> phi, const std::function<int(std::string_view)>& node_of);

 private:
  int find(int unit);
  int node_for(const PrologClause::Term& term);
  void join(int first, int second);
  std::string write_form(int unit, const PrologClause::Term& form);

  const PrologClause& clause_;
  std::map<std::string_view, int> variables_;
  std::vector<int> parents_;
  std::vector<const PrologClause::Term*> constants_;
  std::vector<std::multimap<std::string_view, int>> attributes_;  // by unit
};

}  // namespace graft::core

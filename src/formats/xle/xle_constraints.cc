#include "formats/xle/xle_constraints.h"

#include "base/table.h"

namespace graft::core {

XleConstraints::XleConstraints(const PrologClause& clause,
                               const std::vector<const PrologClause::Term*>& facts)
    : clause_(clause) {
  for (const PrologClause::Term* fact : facts) {
    if (fact->arguments.size() != 2) continue;
    const PrologClause::Term& left = clause.argument(*fact, 0);
    const PrologClause::Term& right = clause.argument(*fact, 1);
    const auto holder_of = [&](std::string_view attribute, int value) {
      const int unit = new_unit(nullptr);
      attributes_[unit].emplace(attribute, value);
      return unit;
    };
    if (fact->name == "in_set") join(holder_of(FStructure::kMember, node_for(left)), node_for(right));
    if (fact->name == "eq" && is_term(left, "var", 1)) join(node_for(left), node_for(right));
    if (fact->name == "eq" && is_term(left, "attr", 2))
      join(holder_of(clause.argument(left, 1).name, node_for(right)), node_for(clause.argument(left, 0)));
  }
}

int XleConstraints::find(int unit) {
  while (parents_[unit] != unit) unit = parents_[unit] = parents_[parents_[unit]];
  return unit;
}

int XleConstraints::node_for(const PrologClause::Term& term) {
  if (is_term(term, "var", 1)) {
    const auto [place, is_new] = variables_.try_emplace(clause_.argument(term, 0).name, size_of(parents_));
    if (!is_new) return place->second;
  }
  return new_unit(is_term(term, "var", 1) ? nullptr : &term);
}

int XleConstraints::new_unit(const PrologClause::Term* constant) {
  parents_.push_back(size_of(parents_));
  constants_.push_back(constant);
  attributes_.emplace_back();
  return parents_.back();
}

int XleConstraints::unit_of(const PrologClause::Term& variable) { return find(node_for(variable)); }

void XleConstraints::join(int first, int second) {
  for (std::vector<std::pair<int, int>> agenda{{first, second}}; !agenda.empty();) {
    int small = find(agenda.back().first);
    int large = find(agenda.back().second);
    agenda.pop_back();
    if (small == large) continue;
    if (attributes_[small].size() > attributes_[large].size()) std::swap(small, large);
    parents_[small] = large;
    if (constants_[large] == nullptr) constants_[large] = constants_[small];
    for (const auto& [attribute, value] : std::exchange(attributes_[small], {})) {
      const auto known = attributes_[large].find(attribute);
      if (known != attributes_[large].end() && attribute != FStructure::kMember) {
        agenda.emplace_back(known->second, value);
      } else {
        attributes_[large].emplace(attribute, value);
      }
    }
  }
}

// XLE gives a form's arguments as units, and Graft by the functions that have them.
std::string XleConstraints::write_form(int unit, const PrologClause::Term& form) {
  SemanticForm result{clause_.argument(form, 0).name};
  for (const int argument : clause_.argument(form, 2).arguments) {
    if (!is_term(clause_.terms[argument], "var", 1)) continue;
    const int wanted = unit_of(clause_.terms[argument]);
    for (const auto& [attribute, value] : attributes_[unit]) {
      if (!is_governable(attribute) || find(value) != wanted ||
          std::ranges::count(result.thematic, attribute) > 0)
        continue;
      result.thematic.emplace_back(attribute);
      break;
    }
  }
  return result.write();
}

FStructure XleConstraints::finish(std::vector<int> phi, const std::function<int(std::string_view)>& node_of) {
  FStructure result{.phi = std::move(phi)};
  for (int unit = 0; unit < size_of(parents_); ++unit) {
    // The loop is over a copy, as writing a form may meet a new variable and so move the attributes.
    for (const auto& [attribute, value] : std::multimap(attributes_[unit])) {
      const PrologClause::Term* constant = constants_[find(value)];
      FStructure::Pair pair{unit, std::string(attribute), FStructure::Kind::unit, "", find(value)};
      if (constant != nullptr) pair = {unit, pair.attribute, FStructure::Kind::atom, constant->name};
      if (constant != nullptr && is_term(*constant, "semform", 4))
        pair = {unit, pair.attribute, FStructure::Kind::form, write_form(unit, *constant),
                node_of(clause_.argument(*constant, 1).name)};
      result.pairs.push_back(std::move(pair));
    }
  }
  result.units = size_of(parents_);
  result.normalise();
  result.fit_forms();
  return result;
}

}  // namespace graft::core

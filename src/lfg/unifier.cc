#include "lfg/unifier.h"

namespace graft::core {

int Unifier::new_unit() {
  units_.push_back({unit_count()});
  return unit_count() - 1;
}

int Unifier::find(int unit) const {
  while (units_[unit].parent != unit) unit = units_[unit].parent;
  return unit;
}

const Unifier::Feature* Unifier::look_up(int unit, int attribute) const {
  for (int at = units_[find(unit)].first; at >= 0; at = features_[at].next) {
    if (features_[at].attribute == attribute) return &features_[at];
  }
  return nullptr;
}

// Each use of a semantic form is a value of its own, so two never unify.
bool Unifier::place(int unit, Feature feature) {
  unit = find(unit);
  if (const Feature* known =
          feature.attribute == grammar_.member ? nullptr : look_up(unit, feature.attribute)) {
    if (known->kind == FStructure::Kind::unit && feature.kind == known->kind)
      merges_.emplace_back(known->value, feature.value);
    return feature.kind == known->kind &&
           (known->kind == FStructure::Kind::unit ||
            (known->kind == FStructure::Kind::atom && known->value == feature.value));
  }
  changes_.emplace_back(unit, units_[unit]);
  feature.next = std::exchange(units_[unit].first, size_of(features_));
  features_.push_back(feature);
  if (feature.attribute != grammar_.predicate && grammar_.governable[feature.attribute] == 0) return true;
  const Feature* form = look_up(unit, grammar_.predicate);
  if (form == nullptr || form->kind != FStructure::Kind::form) return true;
  for_each_feature(unit, [&](const Feature& each) {
    if (grammar_.governable[each.attribute] != 0 &&
        std::ranges::count(grammar_.frames[form->value].governed, each.attribute) == 0)
      is_coherent_ = false;
  });
  return true;
}

bool Unifier::settle() {
  while (!merges_.empty()) {
    const auto [kept, absorbed] = std::minmax({find(merges_.back().first), find(merges_.back().second)});
    merges_.pop_back();
    if (kept == absorbed) continue;
    changes_.emplace_back(absorbed, units_[absorbed]);
    for (int at = std::exchange(units_[absorbed], {kept}).first; at >= 0; at = features_[at].next) {
      if (!place(kept, features_[at])) return false;
    }
  }
  return true;
}

bool Unifier::add(int unit, const Feature& feature) {
  merges_.clear();
  return place(unit, feature) && settle();
}

bool Unifier::merge(int first, int second) {
  merges_.assign(1, {first, second});
  return settle();
}

// Whether a unit with no PRED has a governable function that nothing governs. A set's members govern its
// functions.
bool Unifier::has_ungoverned_function(int unit) const {
  bool has_function = false;
  for_each_feature(unit,
                   [&](const Feature& each) { has_function |= grammar_.governable[each.attribute] != 0; });
  return has_function && look_up(unit, grammar_.member) == nullptr;
}

bool Unifier::is_complete() const {
  for (int unit = 0; unit < unit_count(); ++unit) {
    if (units_[unit].parent != unit) continue;
    const Feature* form = look_up(unit, grammar_.predicate);
    if (form == nullptr && has_ungoverned_function(unit)) return false;
    if (form == nullptr || form->kind != FStructure::Kind::form) continue;
    const auto is_there = [&](int function) { return look_up(unit, function) != nullptr; };
    const auto has_meaning = [&](int function) {
      const Feature& argument = *look_up(unit, function);
      return argument.kind == FStructure::Kind::unit &&
             (look_up(argument.value, grammar_.predicate) != nullptr ||
              look_up(argument.value, grammar_.member) != nullptr);
    };
    const LfgGrammar::Frame& frame = grammar_.frames[form->value];
    if (!std::ranges::all_of(frame.governed, is_there) || !std::ranges::all_of(frame.thematic, has_meaning))
      return false;
  }
  return true;
}

void Unifier::undo(const Mark& mark) {
  for (; changes_.size() > mark.changes; changes_.pop_back())
    units_[changes_.back().first] = changes_.back().second;
  units_.resize(mark.units);
  features_.resize(mark.features);
  is_coherent_ = mark.is_coherent;
}

}  // namespace graft::core

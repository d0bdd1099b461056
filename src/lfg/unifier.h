#pragma once

#include "lfg/lfg_grammar.h"

namespace graft::core {

// An f-structure that grows by unification, with an undo log for backtracking.
class Unifier {
 public:
  struct Feature {
    int attribute;
    FStructure::Kind kind;
    int value;
    int origin = -1;  // of a form, the first unit of the node that brought it
    int next = -1;    // the unit's next feature
  };
  struct Mark {
    size_t units = 0;
    size_t features = 0;
    size_t changes = 0;
    bool is_coherent = true;
  };

  explicit Unifier(const LfgGrammar& grammar) : grammar_(grammar) {}

  int new_unit();
  int unit_count() const { return size_of(units_); }
  int find(int unit) const;
  // The unit's feature with that attribute, or null.
  const Feature* look_up(int unit, int attribute) const;

  // Both return false if they break Uniqueness, and the caller must then undo them.
  bool add(int unit, const Feature& feature);
  bool merge(int first, int second);

  // Coherence: no unit has a governable function that its PRED does not name.
  bool is_coherent() const { return is_coherent_; }
  // Completeness: each unit has all the functions that its PRED names, and the thematic ones have a meaning.
  // This also finishes the check of Coherence, as only now is it known that a unit will get no PRED.
  bool is_complete() const;

  Mark mark() const { return {units_.size(), features_.size(), changes_.size(), is_coherent_}; }
  void undo(const Mark& mark);

  template <class Visit>
  void for_each_feature(int unit, Visit&& visit) const {
    for (int at = units_[unit].first; at >= 0; at = features_[at].next) visit(features_[at]);
  }

 private:
  struct Unit {
    int parent;
    int first = -1;
  };

  bool place(int unit, Feature feature);
  bool settle();
  bool has_ungoverned_function(int unit) const;

  const LfgGrammar& grammar_;
  std::vector<Unit> units_;
  std::vector<Feature> features_;
  std::vector<std::pair<int, Unit>> changes_;
  std::vector<std::pair<int, int>> merges_;  // pairs of units that are still to be merged
  bool is_coherent_ = true;
};

}  // namespace graft::core

#pragma once

#include <functional>

#include "lfg/unifier.h"
#include "syntax/sentence.h"

namespace graft::core {

// A partial LFG-DOP derivation. Its shapes, the fragments' c-structures, are substituted from left to right,
// and their f-structures may be unified in any order. A use is one fragment in the derivation.
class Composition {
 public:
  struct Mark {
    Unifier::Mark structure;
    size_t uses = 0;
    std::vector<int> sites{0};
  };

  // Plain pairs, such as a number or a tense, have no bearing on Completeness.
  enum class Pairs { structural, plain };

  explicit Composition(const LfgGrammar& grammar);

  bool is_whole() const { return sites_.empty(); }
  int use_count() const { return size_of(uses_); }
  int shape_of(int use) const { return uses_[use].shape; }
  bool has_discarded(int use) const { return uses_[use].has_discarded; }
  Unifier& structure() { return structure_; }

  // Substitutes a shape at the leftmost open site, and returns the index of the new use.
  int substitute(int shape);
  // Unifies a variant's f-structure into the whole. `keeps` is asked about each discardable pair in turn.
  // False if the result breaks Uniqueness.
  bool unify(int use, int variant, const std::function<bool()>& keeps);
  // After a `unify` that kept no discardable pair, adds back each that breaks neither Uniqueness nor
  // Coherence. Call it for the structural pairs first, and for the plain ones later.
  void add_harmless_pairs(int use, int variant, Pairs which);

  Mark mark() const { return {structure_.mark(), uses_.size(), sites_}; }
  void undo(const Mark& mark);

  // The analysis that a complete derivation yields. If `words` is empty, the fragments' own words are used.
  Sentence sentence(gsl::span<const Word> words, bool with_f_structure) const;

 private:
  struct Use {
    int shape;
    int root_unit;
    int first_unit;              // the unit of its second node; those of later nodes follow
    std::vector<int> units;      // maps the last unified variant's units to the whole's
    int units_end = 0;           // the whole's number of units after that unification
    bool has_discarded = false;  // whether `add_harmless_pairs` left out a pair
  };

  static int unit_of(const Use& use, int node) {
    return node == 0 ? use.root_unit : use.first_unit + node - 1;
  }
  bool add_pair(Use& use, int pair);
  FStructure f_structure_of(const Sentence& sentence, const std::vector<int>& node_units) const;

  const LfgGrammar& grammar_;
  const LfgFragments& fragments_;
  Unifier structure_;
  std::vector<Use> uses_;
  std::vector<int> sites_{0};  // the open substitution sites' units, with the leftmost last
};

}  // namespace graft::core

#pragma once

#include <functional>

#include "lfg/unifier.h"
#include "syntax/sentence.h"

namespace graft::core {

// A derivation in the making: shapes that are substituted from left to right, and their f-structures, which
// may be unified in any order.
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

  // At the leftmost open site. Gives the use.
  int substitute(int shape);
  // Unifies a variant's f-structure into the whole, with those of its discardable pairs that `keeps` says.
  // False if that breaks Uniqueness.
  bool unify(int use, int variant, const std::function<bool()>& keeps);
  // After that was done with none of them, adds each that does no harm: the structural ones, and later the
  // rest.
  void add_harmless_pairs(int use, int variant, Pairs which);

  Mark mark() const { return {structure_.mark(), uses_.size(), sites_}; }
  void undo(const Mark& mark);

  // Of a whole derivation. Without `tokens`, the words are the fragments' own.
  Sentence sentence(gsl::span<const Word> tokens, bool with_f_structure) const;

 private:
  struct Use {
    int shape;
    int root_unit;
    int first_unit;              // of its second node; the others follow
    std::vector<int> units;      // by the units of the variant that was last unified
    int units_end = 0;           // the whole's count after that
    bool has_discarded = false;  // in `add_harmless_pairs`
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
  std::vector<int> sites_{0};  // the units of the open ones, with the leftmost last
};

}  // namespace graft::core

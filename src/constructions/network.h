#pragma once

#include "base/interner.h"
#include "constructions/constructicon.h"

namespace graft::core {

// Keeps a constructicon closed under abstraction, which is paradigmatisation (Beekhuizen et al. 2014,
// section 4.2). A construction's count is its uses plus its direct descendants.
class InheritanceNetwork {
 public:
  explicit InheritanceNetwork(Constructicon& constructicon) : constructicon_(constructicon) {}

  // Adds the construction and its abstractions with the others, if it is new, and then so many uses.
  void add(const Construction& construction, int uses);

 private:
  // The least abstraction over two of one family, into a third. False if some node would have no feature.
  bool abstract(const Construction& first, const Construction& second, Construction& result);
  int shared_features(int first, int second);
  // It is true of a construction and itself.
  bool is_above(int upper, int lower);
  void insert(const Construction& construction, std::vector<int>& family);
  void link(int lower, int upper);

  Constructicon& constructicon_;
  std::map<Construction, int> numbers_;
  std::map<std::vector<int>, std::vector<int>> families_;  // those that can have an abstraction in common
  std::vector<std::vector<int>> uppers_;                   // by construction, its direct ancestors
  Interner<2> compared_sets_;
  std::vector<int> shared_sets_;
};

}  // namespace graft::core

#pragma once

#include "base/interner.h"
#include "constructions/constructicon.h"

namespace graft::core {

// Keeps a constructicon closed under abstraction, which is paradigmatisation (Beekhuizen et al. 2014,
// section 4.2). A construction's count is its uses plus its direct descendants.
class InheritanceNetwork {
 public:
  explicit InheritanceNetwork(Constructicon& constructicon) : constructicon_(constructicon) {}

  // Adds `uses` to a construction's count. A new one is first inserted, with its abstractions over each of
  // the others.
  void add(const Construction& construction, int uses);

 private:
  // Sets `result` to the least abstraction over two constructions of one family. False if some node would
  // have no feature.
  bool abstract(const Construction& first, const Construction& second, Construction& result);
  int shared_features(int first, int second);
  // Whether `upper` is an abstraction of `lower`, or the same construction.
  bool is_above(int upper, int lower);
  void insert(const Construction& construction, std::vector<int>& family);
  void link(int lower, int upper);

  Constructicon& constructicon_;
  std::map<Construction, int> numbers_;
  std::map<std::vector<int>, std::vector<int>> families_;  // constructions that can share an abstraction
  std::vector<std::vector<int>> uppers_;                   // by construction, its direct ancestors
  Interner<2> compared_sets_;
  std::vector<int> shared_sets_;
};

}  // namespace graft::core

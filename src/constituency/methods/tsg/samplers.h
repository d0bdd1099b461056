#pragma once

#include <cstdint>
#include <vector>

#include "base/monitor.h"
#include "constituency/methods/tsg/chain.h"

// Each function makes one sweep over the treebank and leaves the posterior invariant.
namespace graft::core {

// The subsymbols that each tree node may take, which must include the one that it has.
struct SubsymbolChoices {
  std::vector<int> starts{0};
  std::vector<uint8_t> subsymbols;

  // Each node's present subsymbol alone.
  static SubsymbolChoices fixed(const Derivations& derivations);

  void end_node() { starts.push_back(size_of(subsymbols)); }
  void transfer(Archive& archive) { archive(starts, subsymbols); }
};

// Draws each tree's substitution sites and subsymbols at once (Cohn et al. 2010, section 4.2). Where
// fragments may not grow, it is the sentence-level sampler of Shindo et al. 2012.
void sweep_blocked(Chain& chain, const SubsymbolChoices& choices, const Monitor& monitor);

// Draws whether each node is a substitution site, one node at a time (Cohn et al., section 4.1).
void sweep_local(Chain& chain, const Monitor& monitor);

// Changes a subsymbol in all the nodes that have one refined rule, together (Shindo et al.'s tree-level
// sampler).
void sweep_types(Chain& chain, const Monitor& monitor);

}  // namespace graft::core

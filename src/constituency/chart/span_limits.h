#pragma once

#include <map>

#include "constituency/grammar/coarse_grammar.h"
#include "hypergraph/forest.h"
#include "syntax/parse_input.h"

namespace graft::core {

// A sentence's constraints in the symbols of a coarse grammar.
class SpanLimits {
 public:
  // How strictly the constraints' labels are enforced.
  enum class Labels {
    exactly,
    lowest,  // a required label must be the lowest phrase of its span, which steers pruning towards it
    not_at_all
  };

  // Fails for constraints that no tree can meet, and for a label that the coarse grammar lacks. `top` may be
  // empty.
  SpanLimits(const CoarseGrammar& coarse, const ParseInput& input, const std::string& top, bool keeps_tags);

  bool empty() const { return spans_.empty(); }
  // False if no tree that has this node can meet the constraints.
  bool allows(int begin, int end, int symbol, bool is_upper) const;
  bool crosses(int begin, int end) const;
  // Prunes the forest to the trees that meet the constraints.
  void apply(Forest& forest, std::vector<int>& marks) const;

  Labels labels = Labels::exactly;

 private:
  struct Demands {
    bool is_required = false;
    bool is_forbidden = false;
    std::vector<std::string> required;
    std::vector<std::string> forbidden;
  };

  bool allows_edge(const Forest::Node& node, const Forest::Edge& edge) const;

  const CoarseGrammar& coarse_;
  std::string top_;
  std::map<std::pair<int, int>, Demands> spans_;
  std::vector<std::pair<int, int>> required_;
};

}  // namespace graft::core

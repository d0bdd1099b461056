#include "dependency/dependency_options.h"

namespace graft::core {

void DependencyOptions::bind(OptionBinder& option) {
  option.integer("epochs", epochs, {2, 1000}, "Passes of the parser's training over the treebank.");
}

void RerankOptions::bind(OptionBinder& option) {
  option.integer("rerank-candidates", candidates, {0, 100000},
                 "The trees that `dependency` reranks, or 0 for the number that training chose. It is at "
                 "least `kbest`.");
  option.real("rerank-mix", mix, {-1, 1},
              "The generative model's share of a reranked tree's score, or -1 for the share that training "
              "chose. The paper has 1.");
}

}  // namespace graft::core

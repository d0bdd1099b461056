#pragma once

#include "dependency/dependency_model.h"
#include "syntax/corpus.h"
#include "syntax/head_rules.h"

namespace graft::core {

struct DependencyExample {
  std::vector<std::string> spellings;
  SentenceFeatures features;  // with the right tags
  std::vector<int> classes;
  std::vector<int> heads;  // projective
  std::vector<int> relations;
};

// Gives a model its tags, relations and words.
DependencyModel list_names(const Corpus& corpus, const HeadRules& rules);

// A tag or relation that the model lacks is taken for another.
std::vector<DependencyExample> make_examples(const Corpus& corpus, const HeadRules& rules,
                                             const DependencyModel& model, const Monitor& monitor);

}  // namespace graft::core

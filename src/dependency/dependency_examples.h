#pragma once

#include "dependency/dependency_model.h"
#include "syntax/corpus.h"
#include "syntax/head_rules.h"

namespace graft::core {

// One training sentence, with its gold tag classes, heads and relations as numbers.
struct DependencyExample {
  std::vector<std::string> spellings;
  SentenceFeatures features;  // with the gold tags
  std::vector<int> classes;
  std::vector<int> heads;  // projective
  std::vector<int> relations;
};

// A model that has the corpus's tags, relations and word counts, and no weights yet.
DependencyModel list_names(const Corpus& corpus, const HeadRules& rules);

// Makes an example of each sentence. A tag or relation that the model lacks is replaced by one that it has.
std::vector<DependencyExample> make_examples(const Corpus& corpus, const HeadRules& rules,
                                             const DependencyModel& model, const Monitor& monitor);

}  // namespace graft::core

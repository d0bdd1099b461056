#pragma once

#include <gsl/span>
#include <map>

#include "base/monitor.h"
#include "syntax/head_rules.h"
#include "syntax/sentence.h"

namespace graft::core {

// Finds out whether one set of head rules fits the trees whose heads it is to find.
class HeadCheck {
 public:
  // A tree that has heads of its own needs no rules.
  void add(const Sentence& sentence, const HeadRules& rules = HeadRules::penn());
  // Warns if the rules know under half of the labels in the trees that need them, unless those trees are few.
  void warn(const Monitor& monitor) const;

 private:
  std::map<std::string, bool, std::less<>> labels_;  // each with whether the rules know it
  size_t words_ = 0;
  size_t ruled_words_ = 0;  // in the trees that need the rules
  bool are_built_in_ = false;
};

// Checks the rules against these sentences alone.
void check_head_rules(const HeadRules& rules, gsl::span<const Sentence> sentences, const Monitor& monitor);

}  // namespace graft::core

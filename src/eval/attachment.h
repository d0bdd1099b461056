#pragma once

#include "eval/alignment.h"
#include "eval/score_table.h"
#include "syntax/head_rules.h"

namespace graft::core {

// With punctuation, without it, and without it in short sentences. `rules` find the heads of phrase-structure
// trees.
std::vector<ScoreColumn> score_attachment(const Alignment& pairs, int cutoff, const HeadRules& rules);

// A word is right if its head and its relation are.
void count_relations(const Sentence& gold, const Sentence& test, const HeadRules& rules, LabelCounts& counts);

}  // namespace graft::core

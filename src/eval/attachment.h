#pragma once

#include "eval/alignment.h"
#include "eval/score_table.h"
#include "syntax/head_rules.h"

namespace graft::core {

// Attachment scores in three columns: with punctuation, without it, and without it in short sentences.
// `rules` find the heads of phrase-structure trees.
std::vector<ScoreColumn> score_attachment(const Alignment& pairs, int cutoff, const HeadRules& rules);

// Adds one sentence to the counts for each relation. A word matches if its head and its relation are right.
void count_relations(const Sentence& gold, const Sentence& test, const HeadRules& rules, LabelCounts& counts);

}  // namespace graft::core

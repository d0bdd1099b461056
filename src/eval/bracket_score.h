#pragma once

#include <string>

#include "eval/score_table.h"
#include "eval/scoring_rules.h"
#include "syntax/sentence.h"

namespace graft::core {

// PARSEVAL counts, for one sentence or for many.
struct BracketScore {
  long sentences = 0;
  long scored = 0;
  long failed = 0;      // with no parse
  long mismatched = 0;  // with other words than the gold tree's
  long gold_brackets = 0;
  long test_brackets = 0;
  long matched_brackets = 0;
  long exact = 0;
  long crossing_brackets = 0;
  long without_crossing = 0;
  long with_two_crossing_at_most = 0;
  long words = 0;
  long correct_tags = 0;

  BracketScore& operator+=(const BracketScore& other);

  double recall() const { return percent(matched_brackets, gold_brackets); }
  double precision() const { return percent(matched_brackets, test_brackets); }
  double f1() const { return percent(2 * matched_brackets, gold_brackets + test_brackets); }
};

struct SentenceScore {
  BracketScore score;
  int length = 0;
};

// Describes how two sentences' words differ, or is empty if they agree.
std::string find_mismatch(const Sentence& gold, const Sentence& test);

// The PARSEVAL counts of one sentence. The root's bracket is never counted. Unless the rules are EVALB's, the
// words must agree. A test tree with no nodes is a failed parse.
SentenceScore score_brackets(const Sentence& gold, const Sentence& test, const ScoringRules& rules,
                             LabelCounts* by_label = nullptr);

}  // namespace graft::core

#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "base/monitor.h"
#include "chart/skeleton_index.h"
#include "decode/decode.h"
#include "decode/fragment_ranks.h"
#include "grammar/grammar.h"
#include "parse/readings.h"
#include "treebank/parse.h"

namespace graft::core {

struct ParseSettings {
  DecodeSettings decoding;
  bool explains = false;
  float pruning = 1;  // multiplies the grammar's thresholds
  int max_length = 1000;
  size_t max_chart_bytes = size_t{1} << 30U;
  double max_seconds = 0;  // no limit
  bool flat_if_too_long = false;
  TagTrust given_tags = TagTrust::strict;
};

// Runs a grammar's cascade. Any number of threads may share one.
class Parser {
 public:
  explicit Parser(Grammar grammar);
  ~Parser();
  Parser(const Parser&) = delete;
  Parser& operator=(const Parser&) = delete;

  const Grammar& grammar() const { return grammar_; }

  Parse parse(const Sentence& sentence, const ParseSettings& settings, const Monitor& monitor) const;

  // Natural logarithms, as means over the members, and minus infinity for what the grammar cannot make. A
  // sentence's is summed over the trees that survive pruning.
  double log_probability(const Sentence& sentence, const ParseSettings& settings,
                         const Monitor& monitor) const;
  double log_probability(const Tree& cleaned) const;

 private:
  struct Workspace;
  class Lease;
  class Cascade;

  Grammar grammar_;
  SkeletonIndex index_;
  Refinement unrefined_;
  RankCache ranks_;
  // Workspaces belong to the parser, not to threads, which in a host may be many and short-lived.
  mutable std::mutex mutex_;
  mutable std::vector<std::unique_ptr<Workspace>> idle_;
};

}  // namespace graft::core

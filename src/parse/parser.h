#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "base/monitor.h"
#include "chart/skeleton_index.h"
#include "grammar/grammar.h"
#include "treebank/tree.h"

namespace graft::core {

enum class Decoder { max_rule_product, max_rule_sum, viterbi };

// What the parser had to give up to find a tree, from the least to the most.
enum class Fallback {
  none,
  pruning,   // looser thresholds
  tags,      // any tag for any word
  skeleton,  // the unrefined grammar
  flat,      // no grammar: each word's likeliest tag under the root
  too_long,  // flat, because the sentence is past a limit
};

struct ParseSettings {
  Decoder decoder = Decoder::max_rule_product;
  float pruning = 1;  // multiplies the grammar's thresholds
  int max_length = 1000;
  size_t max_chart_bytes = size_t{1} << 30U;
  bool flat_if_too_long = false;
};

struct Parse {
  Tree tree;
  Fallback fallback = Fallback::none;
};

// Runs a grammar's cascade. Any number of threads may share one.
class Parser {
 public:
  explicit Parser(Grammar grammar);
  ~Parser();
  Parser(const Parser&) = delete;
  Parser& operator=(const Parser&) = delete;

  const Grammar& grammar() const { return grammar_; }

  Parse parse(gsl::span<const Token> tokens, const ParseSettings& settings, const Monitor& monitor) const;

 private:
  struct Workspace;
  class Cascade;

  Parse parse_within_limits(gsl::span<const Token> tokens, const ParseSettings& settings,
                            const Monitor& monitor) const;
  std::unique_ptr<Workspace> borrow_workspace() const;
  void return_workspace(std::unique_ptr<Workspace> workspace) const;

  Grammar grammar_;
  SkeletonIndex index_;
  Refinement unrefined_;
  // Workspaces belong to the parser, not to threads, which in a host may be many and short-lived.
  mutable std::mutex mutex_;
  mutable std::vector<std::unique_ptr<Workspace>> idle_;
};

}  // namespace graft::core

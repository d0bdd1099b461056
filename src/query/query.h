#pragma once

#include "base/monitor.h"
#include "base/report.h"
#include "options/options.h"
#include "query/pattern.h"
#include "syntax/corpus.h"

namespace graft::core {

// The options of the scope "query".
struct QueryOptions {
  int max_matches = 0;

  void bind(OptionBinder& option);
};

// A node of a corpus's tree, or the word under one.
struct FoundNode {
  int node;  // for a word, its tag
  bool is_word;
  int begin;
  int end;
  std::string text;  // in brackets
};

struct Match {
  int sentence;
  FoundNode found;
  std::vector<std::pair<std::string, FoundNode>> named;  // in order of name
};

// Lists each node that matches once, with the first nodes that can take the pattern's names. For each
// relation, the time is at most quadratic in a tree's size.
std::vector<Match> query(const Corpus& corpus, const Pattern& pattern, const QueryOptions& options,
                         const Monitor& monitor);

Report report_of(std::vector<Match> matches);

}  // namespace graft::core

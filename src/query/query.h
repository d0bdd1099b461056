#pragma once

#include "base/monitor.h"
#include "base/report.h"
#include "options/options.h"
#include "query/pattern.h"
#include "syntax/corpus.h"
#include "syntax/head_check.h"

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
  size_t sentence;
  FoundNode found;
  std::vector<std::pair<std::string, FoundNode>> named;  // in order of name
};

// Searches one sentence after another. It finds each node that matches once, with the first nodes that can
// take the pattern's names. For each relation, the time is at most quadratic in a tree's size.
class Search {
 public:
  // The pattern must outlive the search.
  Search(const Pattern& pattern, const QueryOptions& options)
      : pattern_(pattern), most_(options.max_matches == 0 ? SIZE_MAX : options.max_matches) {}

  void add(const Sentence& sentence, const Monitor& monitor, const std::function<void(Match)>& take);
  // Warns if the pattern asks for heads, and the rules that found them do not fit the trees.
  void finish(const Monitor& monitor) const { heads_.warn(monitor); }
  size_t count() const { return count_; }
  // Whether it has all the matches that the options allow.
  bool is_full() const { return count_ == most_; }

 private:
  const Pattern& pattern_;
  size_t most_;
  size_t sentences_ = 0;
  size_t count_ = 0;
  HeadCheck heads_;
};

// The matches in a whole corpus.
std::vector<Match> query(const Corpus& corpus, const Pattern& pattern, const QueryOptions& options,
                         const Monitor& monitor);

// A match for people, with its line end, and for programs.
std::string line_of(const Match& match);
Value facts_of(const Match& match);

Report report_of(std::vector<Match> matches);

}  // namespace graft::core

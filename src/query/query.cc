#include "query/query.h"

#include <re2/re2.h>

#include <climits>
#include <map>

#include "formats/brackets/bracket_writer.h"
#include "syntax/clean.h"
#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// Which nodes of one tree pass each test. No test refers to another's node, so none is ever tried twice.
class Matcher {
 public:
  Matcher(const Pattern& pattern, const SearchTree& tree, const Monitor& monitor)
      : pattern_(pattern), tree_(tree) {
    for (const Pattern::Test& test : pattern.tests) {
      std::vector<int>& own = passing_.emplace_back();
      for (int node = 0; node < tree.size(); ++node) {
        monitor.check_cancelled();
        if (run(test, node)) own.push_back(node);
      }
    }
  }

  const std::vector<int>& matches() const { return passing_.back(); }

  std::map<std::string, int> names_at(int match) const {
    std::map<std::string, int> names;
    for (std::vector<std::pair<int, int>> agenda{{size_of(passing_) - 1, match}}; !agenda.empty();) {
      const auto [index, node] = agenda.back();
      agenda.pop_back();
      const Pattern::Test& test = pattern_.tests[index];
      if (!test.name.empty()) names[test.name] = node;
      const int target = test.relation ? find_related(test, node) : node;
      for (const int part : test.parts) {
        if (!passes(part, target)) continue;
        agenda.emplace_back(part, target);
        if (test.kind == Pattern::Test::Kind::any_of) break;
      }
    }
    return names;
  }

 private:
  bool passes(int test, int node) const { return std::ranges::binary_search(passing_[test], node); }

  int find_related(const Pattern::Test& test, int node) const {
    for (const int other : passing_[test.parts[0]]) {
      if (test.relation && test.relation->holds(tree_, node, other)) return other;
    }
    return -1;
  }

  // A bracket has two spellings, and either matches.
  static bool fits(const Pattern::Test& test, std::string_view label) {
    if (test.drops_function_tags) label = without_function_tags(label);
    const auto fits_as = [&](std::string_view text) {
      return test.expression ? RE2::PartialMatch({text.data(), text.size()}, *test.expression)
                             : text == test.label;
    };
    return fits_as(label) || (label.find_first_of("()") != std::string_view::npos &&
                              fits_as(escape_brackets(std::string(label))));
  }

  // A node with an edge label answers both to "NP" and to "NP-SB".
  static bool fits(const Pattern::Test& test, const SearchTree::Node& node) {
    return fits(test, node.label) ||
           (!node.edge_label.empty() && fits(test, fmt::format("{}-{}", node.label, node.edge_label)));
  }

  bool run(const Pattern::Test& test, int node) const {
    using enum Pattern::Test::Kind;
    const auto part_passes = [&](int part) { return passes(part, node); };
    switch (test.kind) {
      case root:
        return tree_.nodes[node].parent == kNone;
      case label:
      case expression:
        return fits(test, tree_.nodes[node]);
      case all_of:
        return std::ranges::all_of(test.parts, part_passes);
      case any_of:
        return std::ranges::any_of(test.parts, part_passes);
      case negation:
        return !part_passes(test.parts[0]);
      case relation:
        return find_related(test, node) >= 0;
      default:
        return true;
    }
  }

  const Pattern& pattern_;
  const SearchTree& tree_;
  std::vector<std::vector<int>> passing_;  // by test
};

FoundNode found_node(const Sentence& sentence, const SearchTree& tree, int node) {
  const SearchTree::Node& own = tree.nodes[node];
  FoundNode found{own.source, tree.is_word(node), own.begin, own.end};
  if (found.is_word) {
    append_atom(std::string(own.label), found.text);
  } else {
    found.text = subtree_to_brackets(sentence, own.source);
  }
  return found;
}

void describe_node(const FoundNode& found, Value& facts) {
  facts["node"] = found.node;
  facts["is_word"] = found.is_word;
  facts["first_token"] = found.begin;
  facts["end_token"] = found.end;
  facts["text"] = found.text;
}

}  // namespace

void QueryOptions::bind(OptionBinder& option) {
  option.integer("max-matches", max_matches, {0, INT_MAX}, "The most matches to give, or 0 for all.");
}

void Search::add(const Sentence& sentence, const Monitor& monitor, const std::function<void(Match)>& take) {
  const size_t index = sentences_++;
  const auto needs_heads = [](const Pattern::Test& test) {
    return test.relation && test.relation->is_about_heads();
  };
  if (std::ranges::any_of(pattern_.tests, needs_heads)) heads_.add(sentence);
  const SearchTree tree(sentence);
  const Matcher matcher(pattern_, tree, monitor);
  for (const int node : matcher.matches()) {
    if (is_full()) break;
    monitor.check_cancelled();
    Match match{index, found_node(sentence, tree, node)};
    for (const auto& [name, named] : matcher.names_at(node))
      match.named.emplace_back(name, found_node(sentence, tree, named));
    ++count_;
    take(std::move(match));
  }
}

std::vector<Match> query(const Corpus& corpus, const Pattern& pattern, const QueryOptions& options,
                         const Monitor& monitor) {
  constexpr size_t kMostBytes = size_t{1} << 30U;
  std::vector<Match> matches;
  size_t bytes = 0;
  const auto keep = [&](Match match) {
    bytes += sizeof match + match.found.text.size();
    for (const auto& [name, found] : match.named) bytes += sizeof match + found.text.size();
    if (bytes > kMostBytes)
      fail(Fault::limit, "the matches have over a gigabyte of text; the option max-matches gives fewer");
    matches.push_back(std::move(match));
  };
  Search search(pattern, options);
  for (int index = 0; index < corpus.size() && !search.is_full(); ++index) {
    monitor.report("searching", 1.0 * index / corpus.size());
    search.add(corpus.sentences()[index], monitor, keep);
  }
  search.finish(monitor);
  return matches;
}

std::string line_of(const Match& match) { return without_controls(match.found.text) + '\n'; }

Value facts_of(const Match& match) {
  Value row;
  row["tree"] = match.sentence;
  describe_node(match.found, row);
  Value& named = row["named"] = Value::Members();
  for (const auto& [name, found] : match.named) describe_node(found, named[name]);
  return row;
}

Report report_of(std::vector<Match> matches) {
  Report report;
  const size_t count = matches.size();
  report.facts["count"] = count;
  for (const Match& match : matches) report.text += line_of(match);
  report.rows = {"matches", count, [all = std::move(matches)](size_t index) { return facts_of(all[index]); }};
  return report;
}

}  // namespace graft::core

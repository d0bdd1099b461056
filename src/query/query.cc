#include "query/query.h"

#include <re2/re2.h>

#include <map>

#include "render/write_json.h"
#include "render/write_tree.h"
#include "text/spelling.h"
#include "treebank/clean.h"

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

  bool run(const Pattern::Test& test, int node) const {
    using enum Pattern::Test::Kind;
    const auto part_passes = [&](int part) { return passes(part, node); };
    switch (test.kind) {
      case label:
      case expression:
        return fits(test, tree_.nodes[node].label);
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

}  // namespace

Report query(const Corpus& corpus, const Pattern& pattern, int most, const Monitor& monitor) {
  constexpr size_t kMostReportBytes = size_t{1} << 30U;
  Report report;
  int count = 0;
  for (int index = 0; index < corpus.size() && (most == 0 || count < most); ++index) {
    monitor.report("searching", 1.0 * index / corpus.size());
    const Tree& tree = corpus.trees()[index];
    const SearchTree searched(tree);
    const auto text_of = [&](int node) {
      if (!searched.is_word(node)) return to_brackets(tree, searched.nodes[node].source);
      std::string text;
      append_atom(std::string(searched.nodes[node].label), text);
      return text;
    };
    const auto members_of = [&](int node) {
      const SearchTree::Node& own = searched.nodes[node];
      return fmt::format(R"("node":{},"is_word":{},"first_token":{},"end_token":{},"text":{})", own.source,
                         searched.is_word(node), own.begin, own.end, to_json_string(text_of(node)));
    };
    const Matcher matcher(pattern, searched, monitor);
    for (const int node : matcher.matches()) {
      if (most > 0 && count == most) break;
      monitor.check_cancelled();
      const std::string named = join_written(matcher.names_at(node), ",", [&](const auto& name) {
        return fmt::format("{}:{{{}}}", to_json_string(name.first), members_of(name.second));
      });
      report.json += fmt::format(R"({}{{"tree":{},{},"named":{{{}}}}})", count++ == 0 ? "\n" : ",\n", index,
                                 members_of(node), named);
      report.text += text_of(node) + "\n";
      if (report.json.size() > kMostReportBytes)
        fail(Fault::limit, "the matches have over a gigabyte of text; the option max-matches gives fewer");
    }
  }
  report.json = fmt::format("{{\"count\":{},\"matches\":[{}\n]}}\n", count, report.json);
  return report;
}

}  // namespace graft::core

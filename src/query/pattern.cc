#include "query/pattern.h"

#include <re2/re2.h>

#include <set>

#include "base/error.h"
#include "base/strings.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

using TestKind = Pattern::Test::Kind;

// pattern     = node {"|" node}
// node        = child [relations]
// child       = description | "(" pattern ")"
// description = ["!"] ["@"] word {"|" word} ["=" name]
// relations   = conjunction {"|" conjunction}
// conjunction = condition {["&"] condition}
// condition   = ["!" | "?"] (relation child | "[" relations "]")
//
// NOLINTBEGIN(misc-no-recursion): `read_inside` holds the depth to what any stack has room for.
class PatternReader {
 public:
  explicit PatternReader(std::string_view text) : text_(text), rest_(text) {}

  Pattern run() && {
    constexpr size_t kLongestPattern = 10000;
    if (text_.size() > kLongestPattern) fail(Fault::limit, "the pattern has over {} bytes", kLongestPattern);
    if (find_invalid_utf8(text_)) fail(Fault::argument, "the pattern is not UTF-8");
    read_pattern();
    refuse_unbuilt();
    if (peek() != '\0' || !rest_.empty()) reject("a relation should be here");
    return std::move(pattern_);
  }

 private:
  [[noreturn]] void reject(std::string_view cause) const {
    fail(Fault::argument, "the pattern, at byte {} ({}): {}", text_.size() - rest_.size(),
         rest_.empty() ? "its end" : "'" + excerpt(rest_) + "'", cause);
  }
  // Some of these start as a relation that Graft has, and would otherwise be misread as that one.
  void refuse_unbuilt() {
    constexpr auto kUnbuilt = std::to_array<std::string_view>(
        {"<...", "<<<", ">>>", "<<#", ">>#", "<<:", ">>:", "<+(", ">+(", ".+(", ",+(", "<=", "#", "%", ":"});
    peek();
    for (const std::string_view mark : kUnbuilt) {
      if (rest_.starts_with(mark)) reject(fmt::format("Graft does not have Tregex's '{}'", mark));
    }
  }

  char peek() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(kAsciiSpaces), rest_.size()));
    return rest_.empty() ? '\0' : rest_[0];
  }
  bool take(char wanted) {
    if (peek() != wanted) return false;
    rest_.remove_prefix(1);
    return true;
  }
  int add(Pattern::Test test) {
    pattern_.tests.push_back(std::move(test));
    return size_of(pattern_.tests) - 1;
  }
  int join(TestKind kind, const std::vector<int>& parts) {
    return parts.size() == 1 ? parts[0] : add({kind, parts});
  }

  template <class Read>
  int read_inside(char closing, Read read) {
    constexpr int kDeepestNesting = 32;
    if (++depth_ > kDeepestNesting)
      fail(Fault::limit, "the pattern has over {} levels of brackets", kDeepestNesting);
    const int test = (this->*read)();
    refuse_unbuilt();
    if (!take(closing)) reject(fmt::format("'{}' should be here", closing));
    --depth_;
    return test;
  }

  static bool starts_condition(std::string_view text) {
    text = trim(text);
    if (text.starts_with('!') || text.starts_with('?')) text = trim(text.substr(1));
    return text.starts_with('[') || Relation::take(text).has_value();
  }

  int read_pattern() {
    std::vector<int> nodes;
    do {
      std::vector<int> parts{read_child()};
      if (starts_condition(rest_)) parts.push_back(read_relations());
      nodes.push_back(join(TestKind::all_of, parts));
    } while (take('|'));
    return join(TestKind::any_of, nodes);
  }

  int read_child() { return take('(') ? read_inside(')', &PatternReader::read_pattern) : read_description(); }

  int read_relations() {
    std::vector<int> choices;
    do {
      std::vector<int> conditions{read_condition()};
      while (take('&') || starts_condition(rest_)) conditions.push_back(read_condition());
      choices.push_back(join(TestKind::all_of, conditions));
    } while (peek() == '|' && starts_condition(rest_.substr(1)) && take('|'));
    return join(TestKind::any_of, choices);
  }

  int read_condition() {
    const bool is_negated = take('!');
    const bool is_optional = !is_negated && take('?');
    const size_t names = names_.size();
    int test = 0;
    if (take('[')) {
      test = read_inside(']', &PatternReader::read_relations);
    } else {
      refuse_unbuilt();
      const std::optional<Relation> relation = Relation::take(rest_);
      if (!relation) reject("a relation should be here");
      test = add({.kind = TestKind::relation, .parts = {read_child()}, .relation = relation});
    }
    if (is_negated && names_.size() > names) reject("a node that must not be there cannot have a name");
    return is_negated || is_optional ? add({is_negated ? TestKind::negation : TestKind::option, {test}})
                                     : test;
  }

  int read_description() {
    if (peek() == '=' || peek() == '~')
      reject("Graft has no references to named nodes, as their cost has no bound");
    const bool is_negated = take('!');
    const bool drops_function_tags = take('@');
    std::vector<int> words;
    // With a space before it, a bar is between relations or whole patterns.
    do {
      words.push_back(read_word());
      pattern_.tests.back().drops_function_tags = drops_function_tags;
    } while (rest_.starts_with('|') && !starts_condition(rest_.substr(1)) && take('|'));
    int test = join(TestKind::any_of, words);
    if (is_negated) test = add({TestKind::negation, {test}});
    if (peek() != '=' || rest_.starts_with("==")) return test;
    take('=');
    const std::string name = read_name();
    if (!names_.insert(name).second) reject("this name is given twice");
    return add({.kind = TestKind::all_of, .parts = {test}, .name = name});
  }

  std::string read_name() {
    peek();
    const std::string_view name = rest_.substr(0, rest_.find_first_of(" \t\n\r()[]/|@!#%&=?><~.,$:;{}\""));
    if (name.empty())
      reject("a label, a word or a name should be here; one with punctuation goes between slashes or quotes");
    rest_.remove_prefix(name.size());
    return std::string(name);
  }

  // Up to a mark that has no backslash before it.
  std::string read_until(char mark, bool keeps_backslashes) {
    std::string text;
    for (; !rest_.starts_with(mark); rest_.remove_prefix(1)) {
      if (rest_.starts_with('\\') && rest_.size() > 1) {
        if (keeps_backslashes) text += '\\';
        rest_.remove_prefix(1);
      }
      if (rest_.empty()) reject(fmt::format("a closing '{}' should be here", mark));
      text += rest_[0];
    }
    rest_.remove_prefix(1);
    return text;
  }

  int read_word() {
    if (take('"')) return add({.kind = TestKind::label, .label = read_until('"', false)});
    if (!take('/')) {
      const std::string word = read_name();
      if (word == "_ROOT_") return add({TestKind::root});
      return add({.kind = word == "__" ? TestKind::any : TestKind::label, .label = word});
    }
    constexpr int kMostBytes = 1 << 20;
    RE2::Options options(RE2::Quiet);
    options.set_max_mem(kMostBytes);
    const auto expression = std::make_shared<const RE2>(read_until('/', true), options);
    if (!expression->ok()) reject("the regular expression before this is refused: " + expression->error());
    return add({.kind = TestKind::expression, .expression = expression});
  }

  std::string_view text_;
  std::string_view rest_;
  Pattern pattern_;
  std::set<std::string> names_;
  int depth_ = 0;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

Pattern Pattern::read(std::string_view text) { return PatternReader(text).run(); }

}  // namespace graft::core

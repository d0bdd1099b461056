#include "formats/xle/prolog.h"

#include "base/strings.h"
#include "base/table.h"

namespace graft::core {
namespace {

class PrologScanner {
 public:
  PrologScanner(std::string_view text, size_t& position, const PrologClause::Reject& reject)
      : text_(text), position_(position), reject_(reject) {}

  // The next character after any spaces and comments, or NUL at the end.
  char peek() {
    position_ = PrologClause::skip_layout(text_, position_);
    return position_ == text_.size() ? '\0' : text_[position_];
  }
  bool take(char wanted) {
    if (peek() != wanted) return false;
    ++position_;
    return true;
  }

  std::string atom() {
    if (!take('\'')) {
      const size_t end = std::min(text_.find_first_of("()[],%' \t\n", position_), text_.size());
      if (end == position_)
        reject_(position_, end == text_.size() ? "the clause does not end" : "a term should start here");
      const size_t start = std::exchange(position_, end);
      return std::string(text_.substr(start, end - start));
    }
    const size_t start = position_ - 1;
    std::string name;
    for (; position_ < text_.size(); ++position_) {
      if (text_[position_] == '\'' && !text_.substr(++position_).starts_with('\'')) return name;
      if (text_[position_] == '\\' && ++position_ == text_.size()) break;
      name += text_[position_];
    }
    reject_(start, "this quotation does not end");
    return name;
  }

 private:
  std::string_view text_;
  size_t& position_;
  const PrologClause::Reject& reject_;
};

}  // namespace

size_t PrologClause::skip_layout(std::string_view text, size_t position) {
  while (true) {
    position = std::min(text.find_first_not_of(kAsciiSpaces, position), text.size());
    if (position == text.size() || text[position] != '%') return position;
    position = std::min(text.find('\n', position), text.size());
  }
}

std::optional<PrologClause> PrologClause::read(std::string_view text, size_t& position,
                                               const Reject& reject) {
  PrologScanner scanner(text, position, reject);
  if (scanner.peek() == '\0' && position == text.size()) return std::nullopt;
  PrologClause clause;
  std::vector<std::pair<Term, char>> open;  // each with its closing bracket
  const auto finish = [&](Term term) {
    if (!open.empty()) open.back().first.arguments.push_back(size_of(clause.terms));
    clause.terms.push_back(std::move(term));
    if (!open.empty() && !scanner.take(',') && scanner.peek() != open.back().second)
      reject(position, position == text.size() ? "the clause does not end"
                                               : "a comma or a closing bracket should be here");
  };
  do {
    // Tools that select a reading leave a comma before the end of a list.
    if (!open.empty() && scanner.take(open.back().second)) {
      Term term = std::move(open.back().first);
      open.pop_back();
      finish(std::move(term));
      continue;
    }
    const bool is_list = scanner.take('[');
    Term term{.first = size_of(clause.terms), .position = position};
    term.name = is_list ? kList : scanner.atom();
    if (is_list || scanner.take('(')) {
      open.emplace_back(std::move(term), is_list ? ']' : ')');
    } else {
      finish(std::move(term));
    }
  } while (!open.empty());
  if (!scanner.take('.')) reject(position, "a full stop should end the clause");
  return clause;
}

}  // namespace graft::core

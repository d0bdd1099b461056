#include "formats/common/sentence_reader.h"

#include <algorithm>

#include "base/error.h"
#include "base/strings.h"

namespace graft::core {
namespace {

int count_lines(std::string_view text) { return gsl::narrow<int>(std::ranges::count(text, '\n')); }

}  // namespace

void SentenceReader::start_tree(size_t position) {
  tree_line_ += count_lines(text_.substr(tree_start_, position - tree_start_));
  tree_start_ = position;
  ++tree_number_;
}

std::string SentenceReader::place(size_t position) const {
  const int64_t line = tree_line_ + count_lines(text_.substr(tree_start_, position - tree_start_));
  return fmt::format("{}:{}: tree {}", name_, line, tree_number_);
}

void SentenceReader::reject(size_t position, std::string_view cause) const {
  fail(Fault::data, "{}: {}", place(position), cause);
}

void SentenceReader::check_depth(int depth, size_t position) const {
  if (depth > max_depth_) {
    fail(Fault::limit, "{}: the tree is more than {} phrases deep; the option max-depth sets this limit",
         place(position), max_depth_);
  }
}

std::string_view first_content_line(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (!line.empty() && !line.starts_with('#') && !line.starts_with('%')) return line;
  }
  return {};
}

}  // namespace graft::core

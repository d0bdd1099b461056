#include "treebank/conllu.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.h"
#include "base/strings.h"
#include "base/table.h"

namespace graft::core {
namespace {

// CoNLL-X files often lack the last two.
constexpr size_t kFewestColumns = 8;

std::vector<std::string_view> conllu_fields(std::string_view line) {
  return line.find('\t') == std::string_view::npos ? split(line) : split_fields(line, '\t');
}

bool is_range_or_empty_node(std::string_view id) {
  const size_t mark = id.find_first_of("-.");
  return mark != std::string_view::npos && to_number<int>(id.substr(0, mark)) &&
         to_number<int>(id.substr(mark + 1));
}

}  // namespace

ConlluSentence::ConlluSentence(std::string_view text, const Reject& reject) {
  for (int words = 0; !text.empty();) {
    const std::string_view line = trim(take_line(text));
    if (line.empty()) continue;
    Row& row = rows.emplace_back(Row{line});
    if (line.starts_with("# global.columns") &&
        !line.ends_with("ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"))
      reject(line, "CoNLL-U Plus is read only if it has the ten usual columns");
    if (line.starts_with('#')) continue;
    const std::vector<std::string_view> fields = conllu_fields(line);
    if (fields.size() < kFewestColumns || fields.size() > kColumns)
      reject(line, fmt::format("'{}' has {} columns, not 10", excerpt(line), fields.size()));
    for (size_t i = 0; i < kColumns; ++i)
      row.fields[i] = i < fields.size() && !is_blank(fields[i]) ? trim(fields[i]) : "_";
    if (is_blank(fields[form])) reject(line, "the word is empty");
    // CoNLL-X has a projective head and relation there.
    if (to_number<int>(row.fields[enhanced])) row.fields[enhanced] = row.fields[misc] = "_";
    row.is_word = !is_range_or_empty_node(row.fields[id]);
    if (row.is_word && to_number<int>(row.fields[id]) != ++words) {
      reject(line, fmt::format("word {} has the number '{}'{}", words, excerpt(row.fields[id]),
                               row.fields[id] == "1" ? "; an empty line must come between sentences" : ""));
    }
  }
}

ConlluSentence::ConlluSentence(std::string_view text)
    : ConlluSentence(text, [text](std::string_view line, const std::string& cause) {
        fail(Fault::data, "line {} of the sentence: {}", 1 + std::count(text.data(), line.data(), '\n'),
             cause);
      }) {}

bool ConlluSentence::is_first_row(std::string_view line) {
  const std::vector<std::string_view> fields = conllu_fields(line.substr(0, 4096));
  return fields.size() >= kFewestColumns && (fields[id] == "1" || is_range_or_empty_node(fields[id]));
}

std::string ConlluSentence::write() const {
  std::string text;
  for (const Row& row : rows)
    text += row.fields[id].empty() ? fmt::format("{}\n", row.line)
                                   : fmt::format("{}\n", fmt::join(row.fields, "\t"));
  return text;
}

Sentence read_conllu_input(std::string_view text, const std::function<bool(std::string_view)>& takes) {
  std::vector<Token> words;
  std::array<std::vector<std::string>, 2> columns;
  std::vector<std::string> fine_tags;
  for (const ConlluSentence::Row& row : ConlluSentence(text).rows) {
    if (!row.is_word) continue;
    const std::string_view word = row.fields[ConlluSentence::form];
    const auto begin = gsl::narrow<int>(word.data() - text.data());
    words.push_back({std::string(word), begin, begin + size_of(word)});
    fine_tags.emplace_back(row.fields[ConlluSentence::xpos]);
    for (const int column : {0, 1}) {
      const std::string_view tag = row.fields[ConlluSentence::upos + column];
      columns[column].emplace_back(takes(tag) ? tag : "");
    }
  }
  const auto refused = [](const std::vector<std::string>& tags) { return std::ranges::count(tags, ""); };
  std::vector<std::string>& tags = *std::ranges::min_element(columns, {}, refused);
  if (refused(tags) == size_of(tags)) tags.clear();
  return {std::move(words), std::move(tags), std::move(fine_tags)};
}

}  // namespace graft::core

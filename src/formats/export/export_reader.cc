#include "formats/export/export_reader.h"

#include <fmt/core.h>
#include <algorithm>
#include <climits>
#include <map>
#include <set>

#include "base/strings.h"

namespace graft::core {
namespace {

constexpr int kFirstPhraseNumber = 500;
constexpr int kLastPhraseNumber = 999;
constexpr size_t kFieldsInVersion3 = 5;

bool is_export_comment(std::string_view line) { return line.empty() || line.starts_with("%%"); }

bool is_directive(std::string_view line, std::string_view name) {
  return line.starts_with(name) && is_blank(line.substr(name.size(), 1));
}

// A row's fields without the lemma: the word or number, the tag or label, the morphology, the function, the
// parent, and a function and a parent for each secondary edge.
struct ExportRow {
  explicit ExportRow(std::vector<std::string_view> all) : fields(std::move(all)) {
    for (std::string_view& field : fields) field = trim(field);
    std::erase(fields, "");
    // Secondary edges add fields in pairs, so an even number means that there is a lemma, as in version 4.
    has_lemma = fields.size() > kFieldsInVersion3 && fields.size() % 2 == 0;
    if (has_lemma) fields.erase(fields.begin() + 1);
  }

  bool is_sound() const {
    for (size_t parent = kFieldsInVersion3 - 1; parent < fields.size(); parent += 2) {
      if (!to_number<int>(fields[parent])) return false;
    }
    return fields.size() >= kFieldsInVersion3;
  }
  // The number in a first field such as "#500", or 0.
  int number() const {
    return !fields.empty() && fields[0].starts_with('#') ? to_number<int>(fields[0].substr(1)).value_or(0)
                                                         : 0;
  }

  std::vector<std::string_view> fields;
  bool has_lemma;
};

// A comment can only follow a row's fifth field, as a word or a lemma may be "%%".
std::string_view without_export_comment(std::string_view line) {
  const std::vector<std::string_view> fields = split(line);
  if (fields.size() < kFieldsInVersion3) return line;
  return line.substr(0, line.find("%%", fields[kFieldsInVersion3 - 1].data() + 1 - line.data()));
}

// Tabs alone divide the fields, so that a word may hold a space, unless the row makes better sense with
// spaces dividing them too. `has_lemmas` says whether the sentence's phrases have a field for the lemma.
ExportRow read_export_row(std::string_view line, std::optional<bool> has_lemmas) {
  line = without_export_comment(line);
  const auto merit = [&](const ExportRow& row) {
    return std::tuple(row.is_sound(), row.fields.size() >= kFieldsInVersion3, row.has_lemma == has_lemmas);
  };
  return std::ranges::max(ExportRow(split(line, "\t")), ExportRow(split(line)), {}, merit);
}

// Whether a row has lost its line end, and goes on with "#EOS" and a number.
bool has_joined_end(std::string_view line) {
  constexpr std::string_view kEnd = "#EOS ";
  const size_t mark = line.find(kEnd);
  return mark != std::string_view::npos && mark < line.find("%%") &&
         to_number<int>(line.substr(mark + kEnd.size()));
}

std::optional<bool> phrases_have_lemmas(gsl::span<const std::string_view> lines) {
  if (lines.empty()) return std::nullopt;
  const ExportRow last(split(without_export_comment(lines.back())));
  return last.is_sound() && last.number() >= kFirstPhraseNumber ? std::optional(last.has_lemma)
                                                                : std::nullopt;
}

// The first row that has a phrase's place and number but is no row's parent. Elsewhere, such a row is a word,
// as "#2020" may be.
const ExportRow* find_childless(gsl::span<const ExportRow> rows, const std::set<int>& parents) {
  size_t first = rows.size();
  while (first > 0 && rows[first - 1].number() >= kFirstPhraseNumber) --first;
  int highest = std::min(kFirstPhraseNumber + static_cast<int>(rows.size() - first), kLastPhraseNumber);
  for (const ExportRow& row : rows.subspan(first)) {
    if (parents.contains(row.number())) {
      highest = INT_MAX;
    } else if (row.number() <= highest) {
      return &row;
    }
  }
  return nullptr;
}

}  // namespace

std::optional<Sentence> ExportReader::next() {
  for (bool is_in_table = false; !rest_.empty();) {
    const std::string_view line = trim(take_line(rest_));
    if (is_directive(line, "#BOS")) {
      start_tree(position_of(line));
      return read_sentence();
    }
    if (!is_in_table && !is_export_comment(line) && !is_directive(line, "#BOT") &&
        !is_directive(line, "#FORMAT")) {
      start_tree(position_of(line));
      is_in_sentence_ = !is_directive(line, "#EOS");
      reject_tree(fmt::format("expected #BOS, but found '{}'", excerpt(line)));
    }
    is_in_table = is_directive(line, "#BOT") || (is_in_table && !is_directive(line, "#EOT"));
  }
  return std::nullopt;
}

void ExportReader::skip_tree() {
  for (std::string_view after = rest_; is_in_sentence_ && !after.empty(); rest_ = after) {
    const std::string_view line = trim(take_line(after));
    if (is_directive(line, "#BOS")) break;
    is_in_sentence_ = !is_directive(line, "#EOS");
  }
  is_in_sentence_ = false;
}

// Moves past the sentence's end, and gives its lines that are not comments.
std::vector<std::string_view> ExportReader::take_rows() {
  std::vector<std::string_view> lines;
  while (true) {
    std::string_view after = rest_;
    const std::string_view line = trim(take_line(after));
    if (rest_.empty() || is_directive(line, "#BOS")) reject_tree("the sentence has no #EOS");
    rest_ = after;
    if (is_directive(line, "#EOS")) return lines;
    if (has_joined_end(line)) reject(position_of(line), "#EOS must start a line");
    if (!is_export_comment(line) || (line.starts_with("%%\t") && read_export_row(line, {}).is_sound()))
      lines.push_back(line);
  }
}

Sentence ExportReader::read_sentence() {
  const std::vector<std::string_view> lines = take_rows();
  const std::optional<bool> has_lemmas = phrases_have_lemmas(lines);
  std::vector<ExportRow> rows;
  std::set<int> parents;
  for (const std::string_view line : lines) {
    const std::vector<std::string_view>& fields = rows.emplace_back(read_export_row(line, has_lemmas)).fields;
    if (fields.size() < kFieldsInVersion3)
      reject(position_of(line),
             fmt::format("'{}' has fewer than {} fields", excerpt(line), kFieldsInVersion3));
    for (size_t parent = kFieldsInVersion3 - 1; parent < fields.size(); parent += 2)
      parents.insert(to_number<int>(fields[parent]).value_or(0));
  }

  SentenceGraph graph;
  std::map<int, int> phrases{{0, kNone}};
  for (const ExportRow& row : rows) {
    const bool is_phrase = row.number() >= kFirstPhraseNumber && parents.contains(row.number());
    if (is_phrase && !phrases.emplace(row.number(), size_of(graph.nodes)).second)
      reject(position_of(row.fields[0]), fmt::format("there are two phrases #{}", row.number()));
    graph.nodes.push_back({.label = std::string(row.fields[1]),
                           .function = std::string(row.fields[3]),
                           .word = std::string(is_phrase ? "" : row.fields[0])});
  }
  for (size_t node = 0; node < rows.size(); ++node) {
    const std::string_view number = rows[node].fields[4];
    const auto parent = phrases.find(to_number<int>(number).value_or(-1));
    if (parent == phrases.end())
      reject(position_of(number),
             fmt::format("the parent '{}' is not a phrase of this sentence", excerpt(number)));
    graph.nodes[node].parent = parent->second;
  }
  if (const ExportRow* row = find_childless(rows, parents))
    reject(position_of(row->fields[0]), fmt::format("the phrase #{} has no children", row->number()));
  return to_sentence(std::move(graph));
}

bool ExportReader::detect(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (line.starts_with("#BOS") || line.starts_with("#BOT ") || line.starts_with("#FORMAT ")) return true;
    if (!first_content_line(line).empty()) break;
  }
  return false;
}

}  // namespace graft::core

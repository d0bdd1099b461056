#include "formats/export/export_reader.h"

#include <algorithm>
#include <map>
#include <set>

#include "base/strings.h"

namespace graft::core {
namespace {

constexpr int kFirstPhraseNumber = 500;
constexpr int kFieldsInVersion3 = 5;

bool is_export_comment(std::string_view line) { return line.empty() || line.starts_with("%%"); }

bool is_directive(std::string_view line, std::string_view name) {
  return line.starts_with(name) && is_blank(line.substr(name.size(), 1));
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
      reject_tree(fmt::format("expected #BOS, but found '{}'", excerpt(line)));
    }
    is_in_table = is_directive(line, "#BOT") || (is_in_table && !is_directive(line, "#EOT"));
  }
  return std::nullopt;
}

void ExportReader::skip_tree() {
  for (std::string_view after = rest_; !after.empty() && !is_directive(trim(take_line(after)), "#BOS");)
    rest_ = after;
}

// A row's fields: the word or number, the tag or label, the morphology, the function and the parent.
std::vector<std::string_view> ExportReader::read_fields(std::string_view line) const {
  std::vector<std::string_view> fields = split(line, "\t");
  if (size_of(fields) < kFieldsInVersion3) fields = split(line);
  for (std::string_view& field : fields) field = trim(field);
  std::erase(fields, "");
  if (size_of(fields) < kFieldsInVersion3)
    reject(position_of(line), fmt::format("'{}' has fewer than {} fields", excerpt(line), kFieldsInVersion3));
  fields.erase(std::find_if(fields.begin() + kFieldsInVersion3, fields.end(), is_export_comment),
               fields.end());
  // Secondary edges add fields in pairs, so an even number means that there is a lemma, as in version 4.
  if (fields.size() % 2 == 0) fields.erase(fields.begin() + 1);
  return fields;
}

Sentence ExportReader::read_sentence() {
  SentenceGraph graph;
  std::map<int, int> phrases{{0, kNone}};
  std::vector<std::vector<std::string_view>> rows;
  std::vector<std::string_view> parents;
  while (true) {
    std::string_view after = rest_;
    const std::string_view line = trim(take_line(after));
    if (rest_.empty() || is_directive(line, "#BOS")) reject_tree("the sentence has no #EOS");
    rest_ = after;
    if (is_directive(line, "#EOS")) break;
    if (is_export_comment(line) && !line.starts_with("%%\t")) continue;
    rows.push_back(read_fields(line));
    parents.push_back(rows.back()[4]);
  }
  // A row such as "#2020" that is no row's parent is a word.
  const std::set<std::string_view> named(parents.begin(), parents.end());
  for (const std::vector<std::string_view>& fields : rows) {
    const int number = fields[0].starts_with('#') ? to_number<int>(fields[0].substr(1)).value_or(0) : 0;
    const bool is_phrase = number >= kFirstPhraseNumber && named.contains(fields[0].substr(1));
    if (is_phrase && !phrases.emplace(number, size_of(graph.nodes)).second)
      reject(position_of(fields[0]), fmt::format("there are two phrases #{}", number));
    graph.nodes.push_back({.label = std::string(fields[1]),
                           .function = std::string(fields[3]),
                           .word = std::string(is_phrase ? "" : fields[0]),
                           .is_head = is_head_function(fields[3])});
  }
  for (size_t node = 0; node < parents.size(); ++node) {
    const auto parent = phrases.find(to_number<int>(parents[node]).value_or(-1));
    if (parent == phrases.end()) {
      reject(position_of(parents[node]),
             fmt::format("the parent '{}' is not a phrase of this sentence", excerpt(parents[node])));
    }
    graph.nodes[node].parent = parent->second;
  }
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

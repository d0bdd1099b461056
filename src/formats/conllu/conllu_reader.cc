#include "formats/conllu/conllu_reader.h"

#include <algorithm>

#include "base/error.h"
#include "base/strings.h"
#include "formats/common/head_cycle.h"
#include "formats/conllu/conllu_fields.h"

namespace graft::core {
namespace {

// CoNLL-X files often lack the last two of the ten.
constexpr size_t kFewestColumns = 8;
constexpr size_t kColumns = 10;

// A callback that is given the line at fault and the cause, and throws.
using RejectLine = std::function<void(std::string_view line, const std::string& cause)>;

std::vector<std::string_view> conllu_fields(std::string_view line) {
  return line.find('\t') == std::string_view::npos ? split(line) : split_fields(line, '\t');
}

// The two numbers of an id such as "1-2" or "3.1".
std::optional<std::pair<int, int>> compound_id(std::string_view id) {
  const size_t mark = id.find_first_of("-.");
  if (mark == std::string_view::npos) return std::nullopt;
  const std::optional<int> first = to_number<int>(id.substr(0, mark));
  const std::optional<int> second = to_number<int>(id.substr(mark + 1));
  return first && second ? std::optional(std::pair(*first, *second)) : std::nullopt;
}

// The words and the supplement of one block of lines. Heads are not checked, and are left in the notes. A
// word's offsets are those of its form in the block.
Sentence read_rows(std::string_view block, const RejectLine& reject) {
  enum Column { id, form, lemma, upos, xpos, features, head, relation, enhanced, miscellany };
  Sentence sentence;
  Supplement& supplement = sentence.supplement.emplace();
  for (std::string_view rest = block; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    const int position = size_of(sentence.words);
    if (line.starts_with("# global.columns") &&
        !line.ends_with("ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"))
      reject(line, "CoNLL-U Plus is read only if it has the ten usual columns");
    if (line.starts_with('#')) supplement.comments.push_back({position, std::string(line)});
    if (line.empty() || line.starts_with('#')) continue;

    std::vector<std::string_view> fields = conllu_fields(line);
    if (fields.size() < kFewestColumns || fields.size() > kColumns)
      reject(line, fmt::format("'{}' has {} columns, not 10", excerpt(line), fields.size()));
    if (is_blank(fields[form])) reject(line, "the word is empty");
    fields.resize(kColumns);
    for (std::string_view& field : fields) field = is_blank(field) ? "_" : trim(field);
    // CoNLL-X has a projective head and relation in the last two columns.
    if (to_number<int>(fields[enhanced])) fields[enhanced] = fields[miscellany] = "_";

    const auto known = [&](Column column) {
      return OptionalText(fields[column] == "_" ? "" : fields[column]);
    };
    const auto begin = gsl::narrow<int>(fields[form].data() - block.data());
    Word word{std::string(fields[form]), begin,       begin + size_of(fields[form]), known(upos), known(xpos),
              known(features),           known(lemma)};
    Supplement::Notes notes{known(head), known(relation), known(enhanced), known(miscellany)};
    if (const auto numbers = compound_id(fields[id])) {
      const bool is_range = fields[id].find('.') == std::string_view::npos;
      (is_range ? supplement.multiword_tokens : supplement.empty_nodes)
          .push_back({position, *numbers, std::move(word), std::move(notes)});
      continue;
    }
    if (to_number<int>(fields[id]) != position + 1) {
      reject(line, fmt::format("word {} has the number '{}'{}", position + 1, excerpt(fields[id]),
                               fields[id] == "1" ? "; an empty line must come between sentences" : ""));
    }
    sentence.words.push_back(std::move(word));
    supplement.notes.push_back(std::move(notes));
  }
  return sentence;
}

}  // namespace

bool ConlluReader::detect(std::string_view text) {
  constexpr size_t kBytesTried = 4096;
  const std::vector<std::string_view> fields = conllu_fields(first_content_line(text).substr(0, kBytesTried));
  return fields.size() >= kFewestColumns && (fields[0] == "1" || compound_id(fields[0]));
}

std::optional<Sentence> ConlluReader::next() {
  // Comments that stand apart belong to the next sentence.
  rest_.remove_prefix(std::min(rest_.find_first_not_of(kAsciiSpaces), rest_.size()));
  const size_t start = position_of(rest_);
  bool has_rows = false;
  while (!rest_.empty()) {
    const std::string_view line = trim(take_line(rest_));
    if (line.empty() && has_rows) break;
    has_rows = has_rows || (!line.empty() && !line.starts_with('#'));
  }
  if (!has_rows) return std::nullopt;
  start_tree(start);
  return read_sentence(text_.substr(start, position_of(rest_) - start));
}

Sentence ConlluReader::read_sentence(std::string_view block) {
  Sentence rows = read_rows(
      block, [&](std::string_view line, const std::string& cause) { reject(position_of(line), cause); });
  std::vector<Supplement::Notes>& notes = rows.supplement.value().notes;
  const bool has_heads = std::ranges::any_of(notes, [](const auto& own) { return !own.head.empty(); });

  // With heads, each word is two nodes of the graph: its tag, and then its phrase.
  SentenceGraph graph;
  const bool is_upos_derived = has_derived_upos(rows.supplement.value());
  for (size_t index = 0; index < rows.words.size(); ++index) {
    const Word& word = rows.words[index];
    const bool takes_xpos =
        is_upos_derived || (settings_.takes_xpos ? !word.xpos.empty() : word.upos.empty());
    graph.nodes.push_back({.label = std::string((takes_xpos ? word.xpos : word.upos).view_or(kNoTag)),
                           .word = word.form,
                           .parent = has_heads ? size_of(graph.nodes) + 1 : kNone,
                           .is_head = true});
    if (!has_heads) continue;
    const OptionalText head = std::exchange(notes[index].head, {});
    const std::string relation(std::exchange(notes[index].relation, {}).view_or("_"));
    const int number = to_number<int>(head.view()).value_or(-1);
    if (number < 0 || number > size_of(rows.words)) {
      reject(position_of(block) + word.begin,
             fmt::format("the head '{}' is not 0 or one of the sentence's {} words",
                         excerpt(head.view_or("_")), rows.words.size()));
    }
    rows.dependencies.arcs.push_back({number - 1, relation});
    graph.nodes.push_back({.label = number == 0 ? std::string(kRootRelation) : relation,
                           .parent = number == 0 ? kNone : 2 * number - 1});
  }

  if (const int word = find_head_cycle(rows.dependencies.arcs); word != kNone) {
    reject(position_of(block) + rows.words[word].begin,
           fmt::format("the heads make a cycle through word {}, '{}'", word + 1,
                       excerpt(rows.words[word].form)));
  }

  Sentence shown = to_sentence(std::move(graph));
  crossings_ = 0;  // nothing is lost, as the sentence keeps its dependencies
  shown.dependencies = std::move(rows.dependencies);
  shown.is_unannotated = !has_heads;
  attach_conllu_rows(std::move(rows), shown);
  return shown;
}

Sentence read_conllu_rows(std::string_view text) {
  return read_rows(text, [text](std::string_view line, const std::string& cause) {
    fail(Fault::data, "line {} of the sentence: {}", 1 + std::count(text.data(), line.data(), '\n'), cause);
  });
}

void attach_conllu_rows(Sentence rows, Sentence& sentence) {
  for (size_t index = 0; index < rows.words.size(); ++index) {
    rows.words[index].begin = sentence.words[index].begin;
    rows.words[index].end = sentence.words[index].end;
  }
  sentence.words = std::move(rows.words);
  sentence.supplement = std::move(rows.supplement);
}

ParseInput read_conllu_input(std::string_view text, const std::function<bool(std::string_view)>& takes) {
  Sentence sentence = read_conllu_rows(text);
  const auto tags_in = [&](OptionalText Word::*column) {
    std::vector<std::string> tags;
    for (const Word& word : sentence.words) {
      const std::string_view tag = (word.*column).view_or(kNoTag);
      tags.emplace_back(takes(tag) ? tag : "");
    }
    return tags;
  };
  const auto refused = [](const std::vector<std::string>& tags) { return std::ranges::count(tags, ""); };
  std::vector<std::string> tags = std::ranges::min(tags_in(&Word::upos), tags_in(&Word::xpos), {}, refused);
  if (has_derived_upos(sentence.supplement.value())) tags = tags_in(&Word::xpos);
  if (refused(tags) == size_of(tags)) tags.clear();
  return {std::move(sentence), std::move(tags)};
}

}  // namespace graft::core

#include "formats/conllu/conllu_writer.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "syntax/dependencies.h"

namespace graft::core {
namespace {

// Makes text fit in one column. Each white-space character becomes a space, as a tab or a line end would
// break the row.
std::string as_field(std::string_view text) {
  std::string field(is_blank(text) ? "_" : trim(text));
  std::ranges::replace_if(
      field, [](char character) { return kAsciiSpaces.find(character) != std::string_view::npos; }, ' ');
  return field;
}

void append_row(std::string_view id, const Word& word, const Supplement::Notes& notes, std::string& out) {
  out += id;
  for (const std::string_view field :
       {std::string_view(word.form), word.lemma.view(), word.upos.view(), word.xpos.view(),
        word.features.view(), notes.head.view(), notes.relation.view(), notes.enhanced_dependencies.view(),
        notes.miscellany.view()})
    out.append("\t").append(as_field(field));
  out += '\n';
}

std::string write_rows(const Sentence& sentence, const Supplement& supplement) {
  const std::vector<Word>& words = sentence.words;
  const DependencyTree dependencies =
      sentence.is_unannotated ? DependencyTree() : find_dependencies(sentence);
  std::string out;
  auto comment = supplement.comments.begin();
  auto empty_node = supplement.empty_nodes.begin();
  auto token = supplement.multiword_tokens.begin();
  for (int position = 0; position <= size_of(words); ++position) {
    const auto append_entries = [&](auto& entry, const std::vector<Supplement::Entry>& all, char mark) {
      for (; entry != all.end() && entry->position == position; ++entry)
        append_row(fmt::format("{}{}{}", entry->id.first, mark, entry->id.second), entry->word, entry->notes,
                   out);
    };
    for (; comment != supplement.comments.end() && comment->position == position; ++comment)
      out.append(comment->text) += '\n';
    append_entries(empty_node, supplement.empty_nodes, '.');
    append_entries(token, supplement.multiword_tokens, '-');
    if (position == size_of(words)) break;

    Supplement::Notes notes = supplement.notes[position];
    if (!dependencies.empty()) {
      notes.head = OptionalText(std::to_string(dependencies.arcs[position].head + 1));
      notes.relation = OptionalText(dependencies.arcs[position].relation);
    }
    append_row(std::to_string(position + 1), words[position], notes, out);
  }
  return out;
}

}  // namespace

std::string to_conllu(const Sentence& sentence) { return to_numbered_conllu(sentence, {}); }

std::string to_numbered_conllu(const Sentence& sentence, const SentenceNumber& place) {
  if (sentence.supplement && !place.is_parse) return write_rows(sentence, *sentence.supplement);
  Sentence whole = sentence;
  if (!whole.supplement) add_conllu_fields(whole);
  add_conllu_comments(whole, place);
  return write_rows(whole, whole.supplement.value());
}

}  // namespace graft::core

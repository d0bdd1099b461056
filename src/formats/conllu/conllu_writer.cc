#include "formats/conllu/conllu_writer.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "syntax/dependencies.h"
#include "syntax/word_tags.h"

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

// Makes a supplement for words that came from another format: their text as a comment, and SpaceAfter=No
// where it applies.
Supplement describe_spacing(gsl::span<const Word> words) {
  Supplement supplement{.notes = std::vector<Supplement::Notes>(words.size())};
  std::string text;
  for (size_t word = 0; word < words.size(); ++word) {
    const bool is_joined = word + 1 < words.size() && words[word + 1].begin == words[word].end;
    text += as_field(words[word].form) + (is_joined || word + 1 == words.size() ? "" : " ");
    if (is_joined) supplement.notes[word].miscellany = OptionalText("SpaceAfter=No");
  }
  if (!words.empty()) supplement.comments.push_back({0, "# text = " + text});
  return supplement;
}

std::string write_rows(const Sentence& sentence, gsl::span<const Word> words, const Supplement& supplement) {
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

std::string to_conllu(const Sentence& sentence) {
  if (sentence.supplement) return write_rows(sentence, sentence.words, *sentence.supplement);
  std::vector<Word> words = sentence.words;
  copy_leaf_tags(sentence.tree, words);
  return write_rows(sentence, words, describe_spacing(words));
}

}  // namespace graft::core

#include "formats/conllu/conllu_fields.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "syntax/word_tags.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

constexpr std::string_view kDerivedUposComment = "# upos = derived from xpos";
constexpr std::string_view kNoSpaceAfter = "SpaceAfter=No";

// The first word of a comment such as "# sent_id = 1".
std::string_view key_of(const Supplement::Comment& comment) {
  const std::string_view content = trim(std::string_view(comment.text).substr(1));
  return content.substr(0, content.find_first_of(" \t="));
}

// Adds a comment after the others that stand before the first word.
void add_comment(Supplement& supplement, std::string_view text) {
  const auto place = std::ranges::upper_bound(supplement.comments, 0, {}, &Supplement::Comment::position);
  supplement.comments.insert(place, {0, std::string(text)});
}

// The sentence's tokens, with a space after each unless its notes say that there is none.
std::string surface_text(gsl::span<const Word> words, const Supplement& supplement) {
  std::string text;
  auto range = supplement.multiword_tokens.begin();
  for (int word = 0, covered = 0; word < size_of(words); ++word) {
    const auto append = [&](const Word& token, const Supplement::Notes& notes) {
      text += token.form;
      if (notes.miscellany.view().find(kNoSpaceAfter) == std::string_view::npos) text += ' ';
    };
    for (; range != supplement.multiword_tokens.end() && range->position == word; ++range) {
      append(range->word, range->notes);
      covered = range->id.second;
    }
    if (word >= covered) append(words[word], supplement.notes[word]);
  }
  return std::string(trim(text));
}

// CoNLL-U is in NFC, and a form may have only single spaces, inside it.
std::string as_conllu_form(std::string_view form) {
  std::string joined;
  for (const std::string_view part : split(form)) joined.append(joined.empty() ? "" : " ").append(part);
  const auto is_ascii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
  if (joined.empty()) return "_";
  return std::ranges::all_of(joined, is_ascii) ? joined : compose(joined);
}

void fill_tags(Sentence& sentence, Supplement& supplement, bool has_own_upos) {
  copy_leaf_tags(sentence.tree, sentence.words);
  if (sentence.is_unannotated || has_universal_tags(sentence.tree)) return;
  derive_universal_tags(sentence.tree, sentence.words);
  if (!has_own_upos && !has_derived_upos(supplement)) add_comment(supplement, kDerivedUposComment);
}

}  // namespace

bool has_derived_upos(const Supplement& supplement) {
  return std::ranges::count(supplement.comments, kDerivedUposComment, &Supplement::Comment::text) > 0;
}

void add_conllu_fields(Sentence& sentence) {
  std::vector<Word>& words = sentence.words;
  Supplement& supplement = sentence.supplement.emplace();
  supplement.notes.resize(words.size());
  for (size_t word = 0; word < words.size(); ++word) {
    words[word].form = as_conllu_form(words[word].form);
    if (word + 1 < words.size() && words[word + 1].begin == words[word].end)
      supplement.notes[word].miscellany = OptionalText(kNoSpaceAfter);
  }
  if (!words.empty()) add_comment(supplement, "# text = " + surface_text(words, supplement));
  fill_tags(sentence, supplement, false);
}

void update_conllu_fields(Sentence& sentence) {
  if (!sentence.supplement) return;
  Supplement& supplement = *sentence.supplement;
  supplement.empty_nodes.clear();
  for (Supplement::Notes& notes : supplement.notes) notes.enhanced_dependencies = {};
  fill_tags(sentence, supplement,
            std::ranges::any_of(sentence.words, [](const Word& word) { return !word.upos.empty(); }));
}

void add_conllu_comments(Sentence& sentence, const SentenceNumber& place) {
  if (!sentence.supplement || sentence.words.empty()) return;
  std::vector<Supplement::Comment>& comments = sentence.supplement->comments;
  if (place.number > 0 && std::ranges::count(comments, "text", key_of) == 0)
    add_comment(*sentence.supplement, "# text = " + surface_text(sentence.words, *sentence.supplement));
  if (place.number > 0 && std::ranges::count(comments, "sent_id", key_of) == 0)
    comments.insert(std::ranges::find(comments, "text", key_of),
                    {0, fmt::format("# sent_id = {}", place.number)});
  if (place.rank == 0) return;
  // These comments say where the sentence is among others, which only its first tree may.
  std::erase_if(comments, [](const Supplement::Comment& comment) {
    const std::string_view key = key_of(comment);
    return key == "newdoc" || key == "newpar" || key == "parallel_id";
  });
  if (const auto id = std::ranges::find(comments, "sent_id", key_of); id != comments.end())
    id->text += fmt::format("-rank{}", place.rank + 1);
}

}  // namespace graft::core

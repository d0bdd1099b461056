#include "segment/sentence_splitter.h"

#include <algorithm>
#include <array>

#include "base/table.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// After an abbreviation, only such a word shows that a sentence has ended too.
constexpr auto kSentenceOpeners = std::to_array<std::string_view>(
    {"The",   "A",     "An",  "It",   "He", "She", "They", "We",   "You",     "This", "That",
     "These", "There", "But", "Then", "In", "If",  "When", "What", "However", "Our"});

bool is_made_of(const Word& token, std::u32string_view characters) {
  return decode(token.form).find_first_not_of(characters) == std::u32string::npos;
}

bool is_stop(const Word& token) { return is_made_of(token, U".!?…。！？؟।"); }
bool is_closer(const Word& token) { return is_made_of(token, U")]}\"'”’»」』）"); }
CharacterClass first_class(const Word& token) { return classify(decode(token.form).front()); }

// Whether the stop at `stop`, and the closers after it, end the sentence that starts at `first`.
bool ends_sentence(gsl::span<const Word> tokens, int first, int stop, int next) {
  constexpr size_t kLongestAbbreviation = 4;
  if (stop == first) return false;
  const Word& word = tokens[stop - 1];
  const bool is_full_stop = tokens[stop].form == ".";
  const bool is_list_number = stop == first + 1 && first_class(word) == CharacterClass::digit;
  if (is_made_of(tokens[stop], U"。！？")) return true;
  if (tokens[next].begin == tokens[next - 1].end || (is_full_stop && is_list_number)) return false;
  if (is_made_of(tokens[next], U",;:") || is_stop(tokens[next])) return false;
  if (first_class(tokens[next]) != CharacterClass::lower) return true;
  // Lower case goes on after a quotation, an ellipsis, or an abbreviation that the tokeniser did not know.
  if (next > stop + 1 || is_made_of(tokens[stop], U".…") != is_full_stop) return false;
  return !is_full_stop || word.form.size() > kLongestAbbreviation;
}

bool is_emoji(const Word& token) {
  return decode(token.form).front() >= U'☀' && first_class(token) == CharacterClass::symbol;
}

}  // namespace

std::vector<int> find_sentence_starts(gsl::span<const Word> tokens) {
  std::vector<int> starts;
  const int count = size_of(tokens);
  for (int i = 0, next = 1; next < count; i = next++) {
    if (!is_stop(tokens[i])) {
      const bool is_abbreviation = tokens[i].form.ends_with('.');
      if (is_abbreviation && std::ranges::count(kSentenceOpeners, tokens[next].form) > 0)
        starts.push_back(next);
      continue;
    }
    while (next < count && tokens[next].begin == tokens[next - 1].end && is_closer(tokens[next])) ++next;
    // Emoji comment on what came before, unless they are the next sentence's first word.
    int after = next;
    while (after < count && is_emoji(tokens[after])) ++after;
    if (after == count || first_class(tokens[after]) != CharacterClass::lower) next = after;
    if (next < count && ends_sentence(tokens, starts.empty() ? 0 : starts.back(), i, next))
      starts.push_back(next);
  }
  return starts;
}

}  // namespace graft::core

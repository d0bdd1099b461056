#include "segment/tokeniser.h"

#include <algorithm>
#include <array>

#include "base/error.h"
#include "base/strings.h"
#include "base/table.h"
#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

using View = std::u32string_view;

constexpr auto kClitics = std::to_array<View>({U"n't", U"'s", U"'re", U"'ve", U"'ll", U"'d", U"'m"});
constexpr auto kContractions =
    std::to_array<View>({U"cannot", U"gonna", U"gotta", U"wanna", U"lemme", U"gimme"});
constexpr auto kAddressStarts =
    std::to_array<View>({U"http://", U"https://", U"ftp://", U"www.", U"mailto:"});
constexpr auto kEmoticons = std::to_array<View>(
    {U":)", U":(", U":-)", U":-(", U";)", U";-)", U":d", U":p", U";p", U"=)", U":/", U"^_^", U"<3"});
constexpr auto kAbbreviations =
    std::to_array<View>({U"mr",  U"mrs",  U"ms",  U"dr",   U"prof",   U"st", U"mt", U"jr",   U"sr",  U"inc",
                         U"ltd", U"corp", U"co",  U"vs",   U"etc",    U"cf", U"al", U"gen",  U"gov", U"sen",
                         U"rev", U"capt", U"ave", U"dept", U"approx", U"lt", U"ft", U"blvd", U"sgt", U"col"});

constexpr auto kAbbreviationsBeforeNumbers = std::to_array<View>(
    {U"no", U"nos", U"p",   U"pp",  U"fig", U"figs", U"eq",  U"vol",  U"ch",  U"sec", U"ref",
     U"ca", U"jan", U"feb", U"mar", U"apr", U"aug",  U"sep", U"sept", U"oct", U"nov", U"dec"});

constexpr int kMostNumberGroups = 5;

bool is_one_of(char32_t character, View characters) { return characters.find(character) != View::npos; }

template <class List>
bool is_listed(View word, const List& list) {
  return std::ranges::find(list, word) != list.end();
}

// Positions count code points. Each `*_end` function gives the end of such a token at `begin`, or `begin`.
class Tokeniser {
 public:
  Tokeniser(std::string_view text, const TokenConventions& conventions, const IsKnownWord& is_known)
      : text_(text),
        conventions_(conventions),
        is_known_(is_known),
        original_(decode(text)),
        folded_(lowercase(original_)) {
    std::ranges::replace(folded_, U'’', U'\'');
    offsets_.push_back(0);
    for (const char32_t character : original_) {
      classes_.push_back(classify(character));
      offsets_.push_back(offsets_.back() + utf8_length(character));
      if (is_alphanumeric(size_of(classes_) - 1)) last_word_end_ = size_of(classes_);
    }
  }

  std::vector<Word> run() && {
    for (int begin = 0; begin < size();) begin = is_space(begin) ? begin + 1 : scan(begin);
    return std::move(tokens_);
  }

 private:
  int size() const { return size_of(classes_); }
  char32_t at(int i) const { return i >= 0 && i < size() ? folded_[i] : U' '; }
  CharacterClass class_at(int i) const { return i >= 0 && i < size() ? classes_[i] : CharacterClass::space; }
  bool is_space(int i) const { return class_at(i) == CharacterClass::space; }
  bool is_digit(int i) const { return class_at(i) == CharacterClass::digit; }
  bool is_letter(int i) const {
    return class_at(i) >= CharacterClass::upper && class_at(i) <= CharacterClass::letter;
  }
  bool is_alphanumeric(int i) const {
    return is_letter(i) || is_digit(i) || class_at(i) == CharacterClass::mark;
  }
  View folded(int begin, int end) const { return View(folded_).substr(begin, end - begin); }
  std::string_view slice(int begin, int end) const {
    return text_.substr(offsets_[begin], offsets_[end] - offsets_[begin]);
  }
  bool is_known(int begin, int end) const { return is_known_(canonical_spelling(slice(begin, end))); }

  int emit(int begin, int end) {
    tokens_.push_back({std::string(slice(begin, end)), offsets_[begin], offsets_[end]});
    return end;
  }

  int scan(int begin) {
    for (const auto whole : {&Tokeniser::address_end, &Tokeniser::emoticon_end, &Tokeniser::fixed_form_end,
                             &Tokeniser::numbers_end}) {
      if (const int end = (this->*whole)(begin); end > begin) return emit(begin, end);
    }
    const bool starts_decimal = at(begin) == U'.' && is_digit(begin + 1) && is_space(begin - 1);
    if (is_alphanumeric(begin) || starts_decimal)
      return emit_word(begin, with_full_stop(begin, word_end(begin)));
    return emit(begin, punctuation_end(begin));
  }

  // A web or mail address, without the punctuation that follows it.
  int address_end(int begin) const {
    constexpr int kLongestMailbox = 64;
    if (!is_alphanumeric(begin)) return begin;
    int end = begin;
    while (end - begin < kLongestMailbox && (is_alphanumeric(end) || is_one_of(at(end), U"._+-"))) ++end;
    const View rest = folded(begin, size());
    const bool is_mail = at(end) == U'@' && is_alphanumeric(end + 1);
    if (!is_mail && std::ranges::none_of(kAddressStarts, [&](View start) { return rest.starts_with(start); }))
      return begin;
    while (!is_space(end) && !is_one_of(at(end), U"<>\"“”")) ++end;
    const bool has_bracket = folded(begin, end).find(U'(') != View::npos;
    while (!is_alphanumeric(end - 1) && at(end - 1) != U'/' && !(has_bracket && at(end - 1) == U')')) --end;
    return end;
  }

  int emoticon_end(int begin) const {
    if (!is_space(begin - 1)) return begin;
    for (const View face : kEmoticons) {
      const int end = begin + size_of(face);
      if (is_space(end) && folded(begin, size()).starts_with(face)) return end;
    }
    return begin;
  }

  // A token found only in text that is already tokenised: a detached clitic, or Penn's name for a bracket.
  int fixed_form_end(int begin) const {
    const View rest = folded(begin, size());
    for (const View clitic : kClitics) {
      if (rest.starts_with(clitic) && !is_alphanumeric(begin + size_of(clitic)))
        return begin + size_of(clitic);
    }
    const bool is_bracket = at(begin) == U'-' && is_one_of(at(begin + 1), U"lr") &&
                            is_one_of(at(begin + 2), U"rsc") && at(begin + 3) == U'b' &&
                            at(begin + 4) == U'-';
    return is_bracket ? begin + 5 : begin;
  }

  // A date or a telephone number: three or more groups of digits, which no convention splits.
  int numbers_end(int begin) const {
    int end = begin;
    int groups = 0;
    for (int next = begin; is_digit(next); ++next, ++groups) {
      while (is_digit(next)) ++next;
      end = next;
      if (!is_one_of(at(next), U"-/")) return groups >= 2 && !is_alphanumeric(end) ? end : begin;
      if (groups > kMostNumberGroups) return begin;
    }
    return groups > 2 ? end : begin;
  }

  // Whether the character at `i`, which has a letter or digit on each side, stays inside the word.
  bool joins(int i) const {
    const char32_t joiner = at(i);
    if (is_one_of(joiner, U",:\u00A0\u202F\u2007")) return is_digit(i - 1) && is_digit(i + 1);
    if (is_one_of(joiner, U"-\u2010\u2011")) return !conventions_.splits_hyphens;
    if (joiner == U'/') return !conventions_.splits_slashes;
    return is_one_of(joiner, U".'&_");
  }

  int word_end(int begin) const {
    int end = begin + 1;
    while (is_alphanumeric(end) || (is_alphanumeric(end + 1) && joins(end))) ++end;
    // Even a treebank that splits hyphens keeps some words whole, such as "e-mail".
    if (is_one_of(at(end), U"-/") && is_alphanumeric(end + 1)) {
      int longer = end + 1;
      while (is_alphanumeric(longer)) ++longer;
      if (is_known(begin, longer)) return longer;
    }
    return end;
  }

  // Takes in the full stop of an abbreviation. The one that ends the sentence is always a token.
  int with_full_stop(int begin, int end) const {
    if (at(end) != U'.' || at(end + 1) == U'.' || !is_letter(end - 1)) return end;
    const bool ends_sentence = end >= last_word_end_ && !is_one_of(at(end + 1), U",;:?!");
    if (ends_sentence) return end;
    const View word = folded(begin, end);
    if (is_one_of(at(end + 1), U",;:") || is_listed(word, kAbbreviations)) return end + 1;
    const bool precedes_number = is_space(end + 1) && is_digit(end + 2);
    if (precedes_number && is_listed(word, kAbbreviationsBeforeNumbers)) return end + 1;
    if (word == U"i" || word == U"no") return end;  // these are far more often words than abbreviations
    const bool is_initials = (end - begin == 1 && class_at(begin) == CharacterClass::upper) ||
                             (end - begin > 2 && at(end - 2) == U'.');
    return is_initials || is_known(begin, end + 1) ? end + 1 : end;
  }

  int emit_word(int begin, int end) {
    if (is_listed(folded(begin, end), kContractions) && !is_known(begin, end))
      return emit(emit(begin, begin + 3), end);
    const bool is_time = end - begin > 2 && is_digit(begin) && is_digit(end - 3) &&
                         is_one_of(at(end - 2), U"ap") && at(end - 1) == U'm';
    if (is_time && !is_known(begin, end)) return emit(emit(begin, end - 2), end);
    std::vector<int> cuts{end};
    while (true) {
      const View stem = folded(begin, cuts.back());
      const auto* clitic =
          std::ranges::find_if(kClitics, [&](View c) { return stem.size() > c.size() && stem.ends_with(c); });
      if (clitic == kClitics.end()) break;
      cuts.push_back(cuts.back() - size_of(*clitic));
    }
    for (auto cut = cuts.rbegin(); cut != cuts.rend(); ++cut) begin = emit(begin, *cut);
    return end;
  }

  int punctuation_end(int begin) const {
    const char32_t first = at(begin);
    int end = begin + 1;
    if (is_one_of(first, U".-*=_`<>~")) {
      while (at(end) == first) ++end;
    } else if (is_one_of(first, U"!?")) {
      while (is_one_of(at(end), U"!?")) ++end;
    } else if (original_[begin] == U'\'' && at(end) == first) {
      ++end;
    } else {
      int state = 0;  // an emoji may be many code points
      while (!is_space(end) && !is_cluster_break(original_[end - 1], original_[end], state)) ++end;
    }
    return end;
  }

  std::string_view text_;
  const TokenConventions& conventions_;
  const IsKnownWord& is_known_;
  std::u32string original_;
  std::u32string folded_;  // lower case, with one kind of apostrophe
  std::vector<CharacterClass> classes_;
  std::vector<int> offsets_;
  int last_word_end_ = 0;
  std::vector<Word> tokens_;
};

}  // namespace

std::vector<Word> tokenise(std::string_view text, const TokenConventions& conventions,
                           const IsKnownWord& is_known) {
  return Tokeniser(text, conventions, is_known).run();
}

}  // namespace graft::core

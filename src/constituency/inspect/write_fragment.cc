#include "constituency/inspect/write_fragment.h"

#include <fmt/core.h>

#include "base/strings.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

std::string entry_name(const Lexicon& lexicon, int entry) {
  const auto key_of = [](const TagMap& map, ptrdiff_t item) {
    return std::string(
        map.keys[static_cast<int>(std::ranges::upper_bound(map.starts, item) - map.starts.begin()) - 1]);
  };
  const int item = entry - lexicon.tag_count();
  if (item >= 0 && item < lexicon.classes.item_count())
    return "UNK[" + replace_all(key_of(lexicon.classes, item), " ", "|") + "]";
  const int* word = std::ranges::find(lexicon.word_entries, entry);
  return item < 0 || word == lexicon.word_entries.end()
             ? "UNK"
             : replace_all(key_of(lexicon.words, word - lexicon.word_entries.begin()), " ", "\u00A0");
}

}  // namespace

std::string FragmentWriter::label(int symbol, int subsymbol) const {
  const std::string name = escape_brackets(std::string(grammar_.coarse.labels[symbol]));
  return subsymbol == kNone || member_.layout.subsymbols[symbol] == 1 ? name
                                                                      : fmt::format("{}_{}", name, subsymbol);
}

std::string FragmentWriter::write(const Piece& top, int subsymbol, gsl::span<const Piece> pieces) const {
  constexpr size_t kLongestText = size_t{1} << 20U;  // a graph can stand for an exponentially large tree
  struct Item {
    int symbol;  // none for a closing bracket
    int part;
  };
  const CoarseGrammar& coarse = grammar_.coarse;
  const Fragments& fragments = member_.fragments;
  std::string text;
  std::vector<Item> agenda;
  const auto open = [&](int symbol, int own_subsymbol) {
    text += (text.empty() ? "(" : " (") + label(symbol, own_subsymbol);
    agenda.push_back({kNone, 0});
  };
  const auto expand = [&](const Piece& piece, int own_subsymbol) {
    const auto [index, left_part, right_part] = piece;
    const Production own = core::production(coarse, grammar_.lexicon, index);
    open(own.parent, own_subsymbol);
    if (own.right == kNone) {
      text += " " + escape_brackets(entry_name(grammar_.lexicon, index - coarse.rule_count()));
      return;
    }
    for (const int symbol : coarse.chain(index)) open(symbol, kNone);
    agenda.push_back({own.right, right_part});
    if (own.left != kNone) agenda.push_back({own.left, left_part});
  };

  expand(top, subsymbol);
  while (!agenda.empty() && text.size() < kLongestText) {
    const auto [symbol, part] = agenda.back();
    agenda.pop_back();
    if (symbol == kNone) {
      text += ')';
    } else if (is_frontier(part)) {
      text += " (" + label(symbol, frontier_subsymbol(part)) + " )";
    } else {
      expand(pieces.empty()
                 ? Piece{fragments.productions[part], fragments.lefts[part], fragments.rights[part]}
                 : pieces[part],
             kNone);
    }
  }
  return text;
}

}  // namespace graft::core

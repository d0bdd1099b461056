#include "induction/string_options.h"

namespace graft::core {

void StringOptions::bind(OptionBinder& option) {
  option.choice("terminals", terminals,
                {{"auto", TerminalKind::automatic},
                 {"tags", TerminalKind::tags},
                 {"classes", TerminalKind::classes},
                 {"words", TerminalKind::words}},
                "What the grammar sees of each word: its tag, a class induced from the text, or the word "
                "itself if it is frequent and else its class. `auto` takes tags if there are any.");
  option.integer("classes", classes, {1, 256},
                 "How many classes of words are induced, where `terminals` needs them.");
  option.integer("own-words", own_words, {1, 256},
                 "With `terminals=words`, how many of the most frequent words stand for themselves.");
  option.flag("drop-punctuation", drop_punctuation,
              "Hide punctuation from the grammar. Parses still have it.");
  bind_longest(option, longest);
}

}  // namespace graft::core

#include "induction/string_set.h"

#include <map>
#include <numeric>

#include "induction/word_classes.h"
#include "syntax/punctuation.h"
#include "tag/learn_lexicon.h"
#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

struct Text {
  std::vector<TaggedWord> words;
  std::vector<std::string> names;  // of each word's terminal
  std::vector<int> starts{0};      // by sentence
};

Text take_words(const Corpus& corpus, bool drops_punctuation, bool needs_tags) {
  Text text;
  for (int index = 0; index < corpus.size(); ++index) {
    std::vector<std::string> words = canonical_spellings(corpus.sentences()[index].words);
    std::vector<std::string> tags = corpus.sentences()[index].tree.tags();
    for (size_t i = 0; i < words.size(); ++i) {
      if (drops_punctuation && is_punctuation(words[i], tags[i])) continue;
      if (needs_tags && tags[i] == kNoTag) {
        fail(Fault::data,
             "{}: word {} has no tag; with the option terminals set to 'classes', none is needed",
             corpus.place(index), i + 1);
      }
      text.words.push_back({std::move(words[i]), 0, i == 0});
      text.names.push_back(std::move(tags[i]));
    }
    text.starts.push_back(size_of(text.words));
  }
  return text;
}

// Names each word's terminal after its induced class, except for the `own_words` most frequent words, which
// stand for themselves. Case is ignored.
void name_by_classes(Text& text, int classes, int own_words, const Monitor& monitor) {
  std::map<std::string, int> numbers;
  for (size_t i = 0; i < text.words.size(); ++i)
    ++numbers[text.names[i] = encode(lowercase(decode(text.words[i].spelling)))];
  std::vector<int*> order;
  order.reserve(numbers.size());
  for (auto& [word, count] : numbers) order.push_back(&count);
  std::ranges::stable_sort(order, std::greater(), [](const int* count) { return *count; });
  for (int place = 0; place < size_of(order); ++place) *order[place] = place;
  std::vector<int> sequence;
  for (const std::string& word : text.names) sequence.push_back(numbers[word]);
  const std::vector<int> found = induce_classes(sequence, text.starts, classes, monitor);
  for (size_t i = 0; i < sequence.size(); ++i)
    text.names[i] = sequence[i] < own_words ? "w:" + text.names[i] : fmt::format("c{}", found[sequence[i]]);
}

}  // namespace

StringSet StringSet::from(const TrainingContext& context, const StringOptions& options) {
  const Monitor monitor = context.monitor.part(0, 0);
  TerminalKind kind = options.terminals;
  if (kind == TerminalKind::automatic) {
    const auto has_tags = [](const Sentence& sentence) { return sentence.tree.nodes.back().label != kNoTag; };
    kind = std::ranges::any_of(context.corpus.sentences(), has_tags) ? TerminalKind::tags
                                                                     : TerminalKind::classes;
  }
  StringSet set{{.is_tag_set = kind == TerminalKind::tags, .drops_punctuation = options.drop_punctuation}};
  Text text = take_words(context.corpus, set.alphabet.drops_punctuation, set.alphabet.is_tag_set);
  if (!set.alphabet.is_tag_set)
    name_by_classes(text, options.classes, kind == TerminalKind::words ? options.own_words : 0, monitor);

  std::map<std::string, int> terminals;
  for (const std::string& name : text.names) terminals[name];
  if (size_of(terminals) > Alphabet::kMostTerminals) {
    fail(Fault::limit,
         "the text has {} distinct tags, and the most is {}; the option terminals can put classes in their "
         "place",
         terminals.size(), Alphabet::kMostTerminals);
  }
  std::vector<std::string> names;
  for (auto& [name, terminal] : terminals) {
    terminal = size_of(names);
    names.push_back(name);
  }
  set.alphabet.names = StringTable::from(names);
  const int longest = options.most_words();
  for (int sentence = 0; sentence + 1 < size_of(text.starts); ++sentence) {
    Terminals string;
    for (int i = text.starts[sentence]; i < text.starts[sentence + 1]; ++i)
      string.push_back(text.words[i].tag = terminals[text.names[i]]);
    if (!string.empty() && size_of(string) <= longest) set.strings.push_back(std::move(string));
  }
  if (set.strings.empty())
    fail(Fault::data, "no sentence has from 1 to {} words; the option longest sets this limit", longest);
  set.alphabet.lexicon = learn_lexicon(text.words, size_of(names), monitor).lexicon;
  monitor.report(fmt::format("{} of {} sentences have up to {} words; {} terminals", set.strings.size(),
                             context.corpus.size(), longest, names.size()),
                 0);
  return set;
}

std::vector<std::pair<Terminals, int>> count_distinct(gsl::span<const Terminals> strings) {
  std::map<Terminals, int> counts;
  for (const Terminals& string : strings) ++counts[string];
  return {counts.begin(), counts.end()};
}

}  // namespace graft::core

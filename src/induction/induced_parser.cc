#include "induction/induced_parser.h"

#include <numeric>

#include "syntax/dependencies.h"
#include "syntax/punctuation.h"
#include "tag/typical_words.h"

namespace graft::core {
namespace {

int lowest_common_head(const std::vector<int>& heads, int first, int second) {
  std::vector<bool> is_above(heads.size());
  for (; first != kNone; first = heads[first]) is_above[first] = true;
  while (!is_above[second]) second = heads[second];
  return second;
}

// Builds a dependency analysis of all the words. Hidden punctuation attaches to the lowest common head of its
// two neighbours, which keeps the tree projective.
Sentence sentence_of_heads(gsl::span<const Word> words, const Alphabet::Reading& reading,
                           const Structure& structure) {
  const std::vector<int>& heads = structure.heads;
  const auto top = static_cast<int>(std::ranges::find(heads, kNone) - heads.begin());
  std::vector<Dependency> dependencies;
  std::vector<float> confidences(words.size(), Tree::kNoConfidence);
  for (int position = 0, next = 0; position < size_of(words); ++position) {
    if (next == size_of(heads) || reading.tokens[next] != position) {
      const int head = next == 0 || next == size_of(heads) ? top : lowest_common_head(heads, next - 1, next);
      dependencies.push_back({reading.tokens[head], "punct"});
      continue;
    }
    dependencies.push_back({next == top ? kNone : reading.tokens[heads[next]],
                            std::string(next == top ? kRootRelation : kUnnamedRelation)});
    if (!structure.confidences.empty()) confidences[position] = structure.confidences[next];
    ++next;
  }
  return sentence_of_dependencies(words, reading.tags, {std::move(dependencies)}, confidences);
}

// Turns a structure over terminals into an analysis of all the words, with the hidden punctuation put back.
Sentence sentence_of_structure(gsl::span<const Word> words, const Alphabet::Reading& reading,
                               Structure structure) {
  if (!structure.heads.empty()) return sentence_of_heads(words, reading, structure);
  for (Phrase& phrase : structure.phrases) {
    const bool is_whole = phrase.end - phrase.begin == size_of(reading.tokens);
    phrase.begin = is_whole ? 0 : reading.tokens[phrase.begin];
    phrase.end = is_whole ? size_of(words) : reading.tokens[phrase.end - 1] + 1;
  }
  return sentence_of_phrases(words, reading.tags, std::move(structure.phrases));
}

}  // namespace

InducedParser::InducedParser(Alphabet alphabet) : alphabet_(std::move(alphabet)), words_(alphabet_.size()) {
  const TagMap& words = alphabet_.lexicon.words;
  for (int word = 0; word < words.keys.size(); ++word) {
    for (int item = words.starts[word]; item < words.starts[word + 1]; ++item)
      words_[words.tags[item]].add(word, words.values[item]);
  }
}

bool InducedParser::takes_column_tag(std::string_view tag) const {
  return alphabet_.is_tag_set && tag != kNoTag && (alphabet_.names.find(tag) || is_punctuation("", tag));
}

void InducedParser::describe(int words, Value& facts) const {
  facts["words"] = alphabet_.lexicon.words.keys.size();
  for (int terminal = 0; terminal < alphabet_.size(); ++terminal)
    facts["terminals"][std::string(alphabet_.names[terminal])] =
        std::lround(alphabet_.lexicon.tag_counts[terminal]);
  describe_grammar(facts);
  if (words > 0) facts["typical_words"] = typical_words(alphabet_.lexicon.words, alphabet_.names, words);
}

std::optional<Sentence> InducedParser::draw_sentence(Random& random, int most_words) const {
  Alphabet::Reading reading;
  Structure structure;
  if (!draw(random, most_words, reading.terminals, structure)) return std::nullopt;
  std::vector<Word> words;
  for (const int terminal : reading.terminals) {
    const int* word = words_[terminal].draw(random);
    if (word == nullptr) return std::nullopt;
    reading.tokens.push_back(size_of(words));
    reading.tags.emplace_back(alphabet_.names[terminal]);
    append_word(words, std::string(alphabet_.lexicon.words.keys[*word]));
  }
  return sentence_of_structure(words, reading, std::move(structure));
}

Parse InducedParser::analyse(const Task& task, const ParseSettings& settings, const Budget& budget) const {
  const Alphabet::Reading reading = alphabet_.read(task.input);
  Parse parse;
  if (reading.terminals.empty()) return parse;
  parse.log_probability = score_string(reading.terminals, {}, budget);
  for (const Structure& structure : best_structures(reading.terminals, settings.decoding, budget)) {
    budget.check_time(0);
    parse.analyses.push_back(
        {sentence_of_structure(task.input.words(), reading, structure), structure.score});
  }
  return parse;
}

Sentence InducedParser::flat_analysis(const Task& task, const ParseSettings&) const {
  const std::vector<std::string> tags = alphabet_.read(task.input).tags;
  return finds_heads() ? flat_dependency_sentence(task.input.words(), tags)
                       : sentence_of_phrases(task.input.words(), tags, {});
}

double InducedParser::sum_analyses(const Task& task, const ParseSettings& settings,
                                   const Budget& budget) const {
  const Terminals string = alphabet_.read(task.input).terminals;
  return string.empty() ? -HUGE_VAL : score_string(string, settings.decoding, budget);
}

double InducedParser::score_analysis(const Task& task, const Sentence& analysis, const ParseSettings&,
                                     const Monitor&) const {
  const Alphabet::Reading reading = alphabet_.read(task.input);
  if (reading.terminals.empty()) return -HUGE_VAL;
  Structure structure;
  if (finds_heads()) {
    structure.heads = find_dependencies(analysis).heads_among(reading.tokens);
  } else {
    for (const auto& [begin, end] : spans_among(analysis.tree, reading.tokens))
      structure.phrases.push_back({begin, end});
  }
  return score_structure(reading.terminals, structure);
}

}  // namespace graft::core

#include "induced/string_engine.h"

#include <nlohmann/json.hpp>
#include <numeric>

#include "inspect/typical_words.h"
#include "treebank/conllu.h"
#include "treebank/dependencies.h"
#include "treebank/punctuation.h"

namespace graft::core {
namespace {

int lowest_common_head(const std::vector<int>& heads, int first, int second) {
  std::vector<bool> is_above(heads.size());
  for (; first != kNone; first = heads[first]) is_above[first] = true;
  while (!is_above[second]) second = heads[second];
  return second;
}

// Punctuation joins the lowest head over its two neighbours, which keeps the tree projective.
Tree dress_heads(gsl::span<const Token> tokens, const Alphabet::Reading& reading,
                 const Structure& structure) {
  const std::vector<int>& heads = structure.heads;
  const auto top = static_cast<int>(std::ranges::find(heads, kNone) - heads.begin());
  std::vector<Dependency> dependencies;
  std::vector<float> confidences(tokens.size(), Tree::kNoConfidence);
  for (int token = 0, next = 0; token < size_of(tokens); ++token) {
    if (next == size_of(heads) || reading.tokens[next] != token) {
      const int head = next == 0 || next == size_of(heads) ? top : lowest_common_head(heads, next - 1, next);
      dependencies.push_back({reading.tokens[head] + 1, "punct"});
      continue;
    }
    dependencies.push_back({next == top ? 0 : reading.tokens[heads[next]] + 1,
                            std::string(next == top ? kRootRelation : kUnnamedRelation)});
    if (!structure.confidences.empty()) confidences[token] = structure.confidences[next];
    ++next;
  }
  return tree_of_dependencies(tokens, reading.tags, std::move(dependencies), confidences);
}

Tree dress(gsl::span<const Token> tokens, const Alphabet::Reading& reading, Structure structure) {
  if (!structure.heads.empty()) return dress_heads(tokens, reading, structure);
  for (Phrase& phrase : structure.phrases) {
    const bool is_whole = phrase.end - phrase.begin == size_of(reading.tokens);
    phrase.begin = is_whole ? 0 : reading.tokens[phrase.begin];
    phrase.end = is_whole ? size_of(tokens) : reading.tokens[phrase.end - 1] + 1;
  }
  return tree_of_phrases(tokens, reading.tags, std::move(structure.phrases));
}

}  // namespace

StringEngine::StringEngine(Alphabet alphabet) : alphabet_(std::move(alphabet)), words_(alphabet_.size()) {
  const TagMap& words = alphabet_.lexicon.words;
  for (int word = 0; word < words.keys.size(); ++word) {
    for (int item = words.starts[word]; item < words.starts[word + 1]; ++item)
      words_[words.tags[item]].add(word, words.values[item]);
  }
}

bool StringEngine::takes_column_tag(std::string_view tag) const {
  return alphabet_.is_tag_set && tag != kNoTag && (alphabet_.names.find(tag) || is_punctuation("", tag));
}

void StringEngine::describe(int words, nlohmann::ordered_json& facts) const {
  facts["words"] = alphabet_.lexicon.words.keys.size();
  for (int terminal = 0; terminal < alphabet_.size(); ++terminal)
    facts["terminals"][std::string(alphabet_.names[terminal])] =
        std::lround(alphabet_.lexicon.tag_counts[terminal]);
  describe_grammar(facts);
  if (words > 0) facts["typical_words"] = typical_words(alphabet_.lexicon.words, alphabet_.names, words);
}

std::optional<Tree> StringEngine::draw_tree(Random& random, int most_words) const {
  Alphabet::Reading reading;
  Structure structure;
  if (!draw(random, most_words, reading.terminals, structure)) return std::nullopt;
  std::vector<Token> tokens;
  for (const int terminal : reading.terminals) {
    const int* word = words_[terminal].draw(random);
    if (word == nullptr) return std::nullopt;
    reading.tokens.push_back(size_of(tokens));
    reading.tags.emplace_back(alphabet_.names[terminal]);
    append_token(tokens, std::string(alphabet_.lexicon.words.keys[*word]));
  }
  return dress(tokens, reading, std::move(structure));
}

Parse StringEngine::analyse(const Sentence& sentence, const ParseSettings& settings,
                            const Budget& budget) const {
  const Alphabet::Reading reading = alphabet_.read(sentence);
  Parse parse;
  if (reading.terminals.empty()) return parse;
  parse.log_probability = score_string(reading.terminals, {}, budget);
  for (const Structure& structure : best_structures(reading.terminals, settings.decoding, budget))
    parse.trees.push_back({dress(sentence.tokens, reading, structure), structure.score});
  return parse;
}

Tree StringEngine::flat_tree(const Sentence& sentence, const ParseSettings&) const {
  const std::vector<std::string> tags = alphabet_.read(sentence).tags;
  return finds_heads() ? flat_dependency_tree(sentence.tokens, tags)
                       : tree_of_phrases(sentence.tokens, tags, {});
}

double StringEngine::score_sentence(const Sentence& sentence, const ParseSettings& settings,
                                    const Budget& budget) const {
  const Terminals string = alphabet_.read(sentence).terminals;
  return string.empty() ? -HUGE_VAL : score_string(string, settings.decoding, budget);
}

double StringEngine::score_tree(const Tree& tree, const ParseSettings&, const Monitor&) const {
  const Alphabet::Reading reading = alphabet_.read(sentence_of(tree));
  if (reading.terminals.empty()) return -HUGE_VAL;
  Structure structure;
  if (finds_heads()) {
    structure.heads = heads_among(find_dependencies(tree), reading.tokens);
  } else {
    for (const auto& [begin, end] : spans_among(tree, reading.tokens))
      structure.phrases.push_back({begin, end});
  }
  return score_structure(reading.terminals, structure);
}

}  // namespace graft::core

#include "eval/attachment.h"

#include <numeric>

#include "base/error.h"
#include "syntax/dependencies.h"
#include "syntax/punctuation.h"

namespace graft::core {
namespace {

// As in the CoNLL 2018 shared task, "nmod:poss" counts as "nmod".
std::string_view universal_part(std::string_view relation) { return relation.substr(0, relation.find(':')); }

struct Attached {
  DependencyTree dependencies;  // none for a failed parse
  std::vector<std::string> tags;
};

struct AttachmentCounts {
  long sentences = 0;
  long exact = 0;
  long words = 0;
  long directed = 0;
  long labelled = 0;
  long undirected = 0;
  long tags = 0;
  long next = 0;
  long previous = 0;
  long chain = 0;

  void add(const Attached& gold, const Attached& test, const std::vector<int>& tokens) {
    if (tokens.empty()) return;
    const int length = size_of(tokens);
    const std::vector<int> expected = gold.dependencies.heads_among(tokens);
    const std::vector<int> found =
        test.dependencies.empty() ? std::vector<int>() : test.dependencies.heads_among(tokens);
    ++sentences;
    exact += expected == found ? 1 : 0;
    words += length;
    for (int word = 0; word < length; ++word) {
      next += expected[word] == (word + 1 < length ? word + 1 : -1) ? 1 : 0;
      previous += expected[word] == word - 1 ? 1 : 0;
      chain += (expected[word] < 0 ? word + 1 == length : std::abs(expected[word] - word) == 1) ? 1 : 0;
      if (found.empty()) continue;
      const int token = tokens[word];
      const bool is_right = found[word] == expected[word];
      directed += is_right ? 1 : 0;
      labelled += is_right && universal_part(gold.dependencies.arcs[token].relation) ==
                                  universal_part(test.dependencies.arcs[token].relation)
                      ? 1
                      : 0;
      undirected += is_right || (expected[word] >= 0 && found[expected[word]] == word) ? 1 : 0;
      tags += gold.tags[token] == test.tags[token] ? 1 : 0;
    }
  }

  std::vector<Figure> figures() const {
    return {{"sentences", "Sentences", sentences},
            {"words", "Words", words},
            {"uas", "Directed (UAS)", percent(directed, words)},
            {"next_word_uas", "  next word as head", percent(next, words)},
            {"previous_word_uas", "  previous word", percent(previous, words)},
            {"undirected", "Undirected", percent(undirected, words)},
            {"chain_undirected", "  neighbours", percent(chain, words)},
            {"las", "Labelled (LAS)", percent(labelled, words)},
            {"exact_match", "All heads right", percent(exact, sentences)},
            {"tagging_accuracy", "Tagging accuracy", percent(tags, words)}};
  }
};

}  // namespace

std::vector<ScoreColumn> score_attachment(const Alignment& pairs, int cutoff, const HeadRules& rules) {
  AttachmentCounts all, spoken, short_ones;
  for (const auto& [gold_sentence, test_sentence] : pairs) {
    const Attached gold{find_dependencies(*gold_sentence, rules), gold_sentence->tree.tags()};
    const Attached test = test_sentence->is_unannotated ? Attached()
                                                        : Attached{find_dependencies(*test_sentence, rules),
                                                                   test_sentence->tree.tags()};
    std::vector<int> tokens(gold_sentence->words.size());
    std::iota(tokens.begin(), tokens.end(), 0);
    all.add(gold, test, tokens);
    tokens = spoken_tokens(*gold_sentence);
    spoken.add(gold, test, tokens);
    if (size_of(tokens) <= cutoff) short_ones.add(gold, test, tokens);
  }
  return {{nullptr, "all", all.figures(), {all.directed, all.words}},
          {"without_punctuation", "no punctuation", spoken.figures()},
          {"short", fmt::format("and <= {} words", cutoff), short_ones.figures(), {}, cutoff}};
}

void count_relations(const Sentence& gold, const Sentence& test, const HeadRules& rules,
                     LabelCounts& counts) {
  const std::vector<Dependency> expected = find_dependencies(gold, rules).arcs;
  const std::vector<Dependency> found =
      test.is_unannotated ? std::vector<Dependency>() : find_dependencies(test, rules).arcs;
  for (size_t word = 0; word < expected.size(); ++word) {
    const std::string relation(universal_part(expected[word].relation));
    ++counts[relation].gold;
    if (found.empty()) continue;
    ++counts[std::string(universal_part(found[word].relation))].test;
    counts[relation].matched +=
        found[word].head == expected[word].head && universal_part(found[word].relation) == relation ? 1 : 0;
  }
}

}  // namespace graft::core

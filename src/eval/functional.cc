#include "eval/functional.h"

#include "base/error.h"

namespace graft::core {
namespace {

using LinkedPhrase = std::tuple<std::string_view, int, int, uint64_t>;

std::vector<LinkedPhrase> linked_phrases(const Sentence& sentence) {
  const std::vector<uint64_t> units = sentence.f_structure.signatures();
  std::vector<LinkedPhrase> phrases;
  for (int node = 1; node < sentence.tree.size(); ++node) {
    const Tree::Node& own = sentence.tree.nodes[node];
    if (!sentence.tree.is_tag(node))
      phrases.emplace_back(own.label, own.begin, own.end,
                           units.empty() ? 0 : units[sentence.f_structure.phi[node]]);
  }
  std::ranges::sort(phrases);
  return phrases;
}

struct LinkedCounts {
  long sentences = 0;
  long failed = 0;
  long exact = 0;
  long gold = 0;
  long test = 0;
  long matched = 0;

  void add(const Sentence& gold_sentence, const Sentence& test_sentence) {
    const std::vector<LinkedPhrase> expected = linked_phrases(gold_sentence),
                                    found = linked_phrases(test_sentence);
    std::vector<LinkedPhrase> both;
    std::ranges::set_intersection(expected, found, std::back_inserter(both));
    ++sentences;
    failed += test_sentence.f_structure.empty() ? 1 : 0;
    exact += !test_sentence.f_structure.empty() && expected == found ? 1 : 0;
    gold += size_of(expected);
    test += size_of(found);
    matched += size_of(both);
  }

  std::vector<Figure> figures() const {
    return {{"sentences", "Sentences", sentences},
            {"failed", "  with no f-structure", failed},
            {"recall", "LFG recall", percent(matched, gold)},
            {"precision", "LFG precision", percent(matched, test)},
            {"f1", "LFG F1", percent(2 * matched, gold + test)},
            {"exact_match", "Exact match", percent(exact, sentences)}};
  }
};

}  // namespace

std::vector<ScoreColumn> score_functional(const Alignment& pairs, int cutoff) {
  LinkedCounts all, short_ones;
  for (const auto& [gold, test] : pairs) {
    all.add(*gold, *test);
    if (size_of(gold->words) <= cutoff) short_ones.add(*gold, *test);
  }
  return {{nullptr, "all", all.figures(), {2 * all.matched, all.gold + all.test}},
          {"short", fmt::format("<= {} words", cutoff), short_ones.figures(), {}, cutoff}};
}

}  // namespace graft::core

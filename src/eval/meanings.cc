#include "eval/meanings.h"

namespace graft::core {
namespace {

// The length of the longest common subsequence of two sentences' words.
int count_overlap(const std::vector<Word>& first, const std::vector<Word>& second) {
  std::vector<int> row(second.size() + 1);
  for (const Word& token : first) {
    for (int j = 0, diagonal = 0; j < size_of(second); ++j)
      diagonal = std::exchange(row[j + 1],
                               token.form == second[j].form ? diagonal + 1 : std::max(row[j], row[j + 1]));
  }
  return row.back();
}

}  // namespace

std::vector<ScoreColumn> score_meanings(const Alignment& pairs) {
  double identified = 0, situation = 0, utterance = 0, precision = 0, recall = 0, words = 0;
  const auto share = [](long part, size_t whole) { return percent(part, static_cast<long>(whole)); };
  for (const auto& [gold, test] : pairs) {
    const Scene& scene = test->scene;
    const int overlap = count_overlap(gold->words, test->words);
    identified += scene.meant >= 0 && scene.meant == std::max(gold->scene.meant, 0) ? 100 : 0;
    situation +=
        scene.meant >= 0 ? share(std::max(scene.covered, 0), scene.situations[scene.meant].nodes.size()) : 0;
    utterance +=
        share(size_of(test->words) - std::ranges::count(test->tree.tags(), kNoTag), test->words.size());
    precision += share(overlap, test->words.size());
    recall += share(overlap, gold->words.size());
    words += size_of(test->words);
  }
  const double items = size_of(pairs);
  return {{nullptr,
           "all",
           {{"sentences", "Items", pairs.size()},
            {"identification", "Right situation", identified / items},
            {"situation_coverage", "Situation coverage", situation / items},
            {"utterance_coverage", "Utterance coverage", utterance / items},
            {"precision", "Utterance precision", precision / items},
            {"recall", "Utterance recall", recall / items},
            {"mean_length", "Words in each", words / items}},
           {std::lround(identified / 100), size_of(pairs)}}};
}

}  // namespace graft::core

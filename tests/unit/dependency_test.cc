#include <map>

#include "base/hash.h"
#include "dependency/eisner.h"
#include "dependency/reranker.h"
#include "dependency_trees.h"
#include "support.h"

namespace graft::core {
namespace {

TEST_CASE("the second-order k-best list is that of enumeration") {
  Random random(3);
  for (int length = 1; length <= 5; ++length) {
    ArcScores arcs(length);
    for (int word = 0; word < length; ++word) {
      for (int head = -1; head < length; ++head)
        arcs(head, word) = head == word ? -HUGE_VALF : static_cast<float>(random.below(1000)) / 100;
    }
    const SiblingScore siblings = [&](int head, int sibling, int word) {
      return static_cast<float>(hash_of(length, head, sibling, word) % 1000) / 100;
    };
    std::map<std::vector<int>, double> scores;
    for (const std::vector<int>& heads : all_projective_trees(length)) {
      double& score = scores[heads];
      for (int word = 0; word < length; ++word) score += arcs(heads[word], word);
      for_each_sibling(heads,
                       [&](int head, int sibling, int word) { score += siblings(head, sibling, word); });
    }
    const std::vector<EisnerForest::Candidate> best = EisnerForest(arcs, siblings, {}).best(1000);
    CHECK(std::ranges::is_sorted(
        best, [](double one, double other) { return one > other + 1e-4; }, &EisnerForest::Candidate::score));
    for (const auto& [heads, score] : best) {
      REQUIRE(scores.contains(heads));
      CHECK(score == doctest::Approx(scores.extract(heads).mapped()));
    }
    CHECK(scores.empty());
  }
}

TEST_CASE("Sangati's Table 1: 17 events, and a probability of a quarter") {
  struct Example {
    std::vector<std::string_view> words;
    std::vector<int> heads;
  };
  const Example won{{"Obama", "won", "the", "presidential", "election"}, {1, -1, 4, 4, 1}};
  const Example lost{{"Obama", "lost", "the", "election"}, {1, -1, 3, 1}};
  const auto events_of = [](const Example& example) {
    const auto word = [&](int position) {
      return position < 0 ? 0 : std::hash<std::string_view>()(example.words[position]);
    };
    std::vector<std::pair<uint64_t, uint64_t>> events;
    for_each_event(example.heads, [&](const DependencyEvent& event) {
      const uint64_t condition = hash_of(1, event.is_right, word(event.head), word(event.sister));
      events.emplace_back(hash_of(condition, word(event.dependant)), condition);
    });
    return events;
  };
  EventTable::Counts counts;
  for (const Example& example : {won, lost}) {
    for (const auto& [event, condition] : events_of(example)) {
      ++counts[event];
      ++counts[condition];
    }
  }
  const EventTable table = EventTable::from(counts);
  double probability = 1;
  for (const auto& [event, condition] : events_of(won))
    probability *= 1.0 * table.count(event) / table.count(condition);
  CHECK(events_of(won).size() == 17);
  CHECK(probability == 0.25);
}

TEST_CASE("lifting makes any tree projective, and leaves alone one that is") {
  std::vector<int> crossing{2, 3, -1, 2};
  CHECK(make_projective(crossing) == 1);
  CHECK(crossing == std::vector{2, 2, -1, 2});
  std::vector<int> two_tops{-1, 0, -1};
  make_projective(two_tops);
  CHECK(is_projective_tree(two_tops));
  for (std::vector<int> heads : all_projective_trees(4)) CHECK(make_projective(heads) == 0);
}

}  // namespace
}  // namespace graft::core

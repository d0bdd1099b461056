#include "dependency/dependency_model.h"

#include "base/checksum.h"
#include "text/unicode.h"

namespace graft::core {

void DependencyModel::validate() const {
  constexpr int kMostCandidates = 100000;
  for (const StringTable* names : {&coarse_tags, &fine_tags, &relations}) validate_class_names(*names);
  require_valid(fine_tags.size() == coarse_tags.size() && words.is_valid(coarse_tags.size(), 1, 1e12F),
                "words");
  for (const Table<float>* weights : {&pruner, &parser, &labeller}) validate_hashed_weights(*weights);
  require_valid(events.is_valid(), "event table");
  require_valid(candidates >= 1 && candidates <= kMostCandidates && mix >= 0 && mix <= 1 && sharpness > 0 &&
                    sharpness <= kLargestHashedWeight,
                "reranking");
}

int DependencyModel::class_of(TagPair tags) const {
  int first = 0;
  for (int last = coarse_tags.size() - 1; first < last;) {
    const int middle = (first + last) / 2;
    if (std::pair(coarse_tags[middle], fine_tags[middle]) < std::pair(tags.coarse, tags.fine)) {
      first = middle + 1;
    } else {
      last = middle;
    }
  }
  return first;
}

EventVocabulary::EventVocabulary(const DependencyModel& model)
    : words_(model.words), is_closed_(model.words.find_closed_tags(model.coarse_tags.size())) {}

Reranker EventVocabulary::reranker(gsl::span<const std::string> spellings,
                                   gsl::span<const int> classes) const {
  constexpr float kRarestKnownWord = 3;
  std::vector<EventWord> words;
  for (size_t i = 0; i < spellings.size(); ++i) {
    const bool is_known = words_.total(words_.find(spellings[i])) >= kRarestKnownWord;
    words.push_back({is_known ? checksum(encode(lowercase(decode(spellings[i])))) : 1,
                     uint64_t{1} + classes[i], is_closed_[classes[i]]});
  }
  return Reranker(std::move(words));
}

ArcScores prune_arcs(const SentenceFeatures& sentence, const HashedWeights& pruner, int most_heads,
                     const Budget& budget) {
  constexpr size_t kBytesForEachArc = 24;
  const int length = sentence.size();
  budget.check_bytes(kBytesForEachArc * length * length, "the chart needs");
  ArcScores arcs(length);
  FeatureList features;
  std::vector<std::pair<float, int>> heads;
  for (int dependant = 0; dependant < length; ++dependant) {
    budget.check_time(dependant);
    heads.clear();
    for (int head = kNone; head < length; ++head) {
      if (head == dependant) continue;
      if (length <= most_heads || std::abs(head - dependant) == 1) arcs(head, dependant) = 0;
      if (length <= most_heads) continue;
      sentence.of_rough_arc(head, dependant, features);
      heads.emplace_back(-pruner.score(features), head);
    }
    if (heads.empty()) continue;
    std::ranges::nth_element(heads, heads.begin() + most_heads);
    for (const auto& [cost, head] : gsl::span(heads).first(most_heads)) arcs(head, dependant) = 0;
  }
  return arcs;
}

void score_arcs(const SentenceFeatures& sentence, const HashedWeights& parser, ArcScores& arcs,
                const Budget& budget) {
  FeatureList features;
  for (int head = kNone; head < sentence.size(); ++head) {
    budget.check_time(head);
    for (int dependant = 0; dependant < sentence.size(); ++dependant) {
      if (!arcs.has(head, dependant)) continue;
      sentence.of_arc(head, dependant, features);
      arcs(head, dependant) = parser.score(features);
    }
  }
}

EisnerForest parse_arcs(const SentenceFeatures& sentence, const HashedWeights& parser, const ArcScores& arcs,
                        const Budget& budget) {
  FeatureList features;
  const auto siblings = [&](int head, int sibling, int dependant) {
    sentence.of_siblings(head, sibling, dependant, features);
    return parser.score(features);
  };
  return {arcs, siblings, budget};
}

std::vector<std::vector<int>> dependants_of(gsl::span<const int> heads) {
  std::vector<std::vector<int>> dependants(heads.size());
  for (int word = 0; word < size_of(heads); ++word) {
    if (heads[word] != kNone) dependants[heads[word]].push_back(word);
  }
  return dependants;
}

}  // namespace graft::core

#include "nn/encoders/bilstm/feature_vocabulary.h"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>

#include "nn/encoders/bilstm/word_features.h"

namespace graft::core {
namespace {

using FeatureCounts = boost::unordered_flat_map<uint32_t, int>;

std::vector<uint32_t> commonest(const FeatureCounts& counts, int most) {
  constexpr int kLeastFeatureCount = 2;
  std::vector<std::pair<int, uint32_t>> ranked;
  for (const auto& [feature, count] : counts) {
    if (count >= kLeastFeatureCount) ranked.emplace_back(-count, feature);
  }
  std::ranges::sort(ranked);
  std::vector<uint32_t> features;
  for (int i = 0; i < std::min(most, size_of(ranked)); ++i) features.push_back(ranked[i].second);
  std::ranges::sort(features);
  return features;
}

}  // namespace

FeatureVocabulary::FeatureVocabulary(gsl::span<const Sentence* const> training, int most_features) {
  constexpr int kStartType = 0;
  constexpr int kEndType = 1;
  boost::unordered_flat_map<std::string, int> ids;
  std::vector<std::vector<uint32_t>> hashes{{kSentenceStart}, {kSentenceEnd}};
  FeatureCounts counts;
  for (const Sentence* sentence : training) {
    std::vector<int>& words = sentences.emplace_back(1, kStartType);
    for (const std::string& word : canonical_spellings(sentence->words)) {
      const auto [found, is_new] = ids.try_emplace(word, size_of(hashes));
      if (is_new) add_word_features(word, hashes.emplace_back());
      words.push_back(found->second);
    }
    words.push_back(kEndType);
    for (const int word : words) {
      for (const uint32_t feature : hashes[word]) ++counts[feature];
    }
  }
  features = commonest(counts, most_features);
  for (const std::vector<uint32_t>& own : hashes) {
    WordType& type = types.emplace_back();
    for (const uint32_t& feature : own) {
      const auto found = std::ranges::lower_bound(features, feature);
      if (found == features.end() || *found != feature) continue;
      if (&feature == own.data() && own.size() > 1) type.own_count = counts[feature];
      type.features.push_back(static_cast<int>(found - features.begin()));
    }
  }
}

}  // namespace graft::core

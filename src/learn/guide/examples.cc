#include "learn/guide/examples.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include "guide/features.h"
#include "text/spelling.h"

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

std::vector<GoldSpan> gold_spans(const BinaryTree& tree) {
  std::vector<GoldSpan> spans;
  std::vector<int> span_of;  // by node
  for (const BinaryTree::Node& node : tree.nodes) {
    if (node.is_tag()) {
      spans.push_back({node.right, 1, node.symbol});
    } else if (node.left != kNone) {
      const GoldSpan& left = spans[span_of[node.left]];
      spans.push_back({left.begin, left.width + spans[span_of[node.right]].width, node.symbol});
    } else {
      spans[span_of[node.right]].upper = node.symbol;
      span_of.push_back(span_of[node.right]);
      continue;
    }
    span_of.push_back(size_of(spans) - 1);
  }
  return spans;
}

GuideExamples::GuideExamples(gsl::span<const Tree> trees, gsl::span<const BinaryTree> binarised,
                             gsl::span<const int> chosen, int most_features) {
  boost::unordered_flat_map<std::string, int> ids;
  std::vector<std::vector<uint32_t>> hashes{{kSentenceStart}, {kSentenceEnd}};
  FeatureCounts counts;
  for (const int tree : chosen) {
    Example& example = examples.emplace_back(Example{{0}, gold_spans(binarised[tree])});
    for (const std::string& word : canonical_spellings(trees[tree].tokens)) {
      const auto [found, is_new] = ids.try_emplace(word, size_of(hashes));
      if (is_new) add_word_features(word, hashes.emplace_back());
      example.words.push_back(found->second);
    }
    example.words.push_back(1);
    for (const int word : example.words) {
      for (const uint32_t feature : hashes[word]) ++counts[feature];
    }
  }
  features = commonest(counts, most_features);
  for (const std::vector<uint32_t>& own : hashes) {
    Word& word = words.emplace_back();
    for (const uint32_t& feature : own) {
      const auto found = std::ranges::lower_bound(features, feature);
      if (found == features.end() || *found != feature) continue;
      if (&feature == own.data() && own.size() > 1) word.own_count = counts[feature];
      word.features.push_back(static_cast<int>(found - features.begin()));
    }
  }
}

}  // namespace graft::core

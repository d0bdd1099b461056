#include "tag/word_forms.h"

#include <algorithm>
#include <cmath>

#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

constexpr size_t kLongestClassSuffix = 3;
constexpr size_t kLongestSuffix = 5;
constexpr size_t kLongestPrefix = 3;
constexpr size_t kLongestInflection = 3;
constexpr size_t kShortestStem = 3;
constexpr size_t kLongestCountedLength = 9;

std::string suffix(std::u32string_view word, size_t length) {
  return encode(word.substr(word.size() - length));
}

}  // namespace

std::vector<std::string> form_classes(std::string_view word) {
  const std::u32string characters = decode(word);
  const std::u32string lower = lowercase(characters);
  std::vector<std::string> classes{word_shape(characters)};
  for (size_t length = 1; length <= kLongestClassSuffix && length < lower.size(); ++length) {
    classes.push_back(classes[0] + " " + suffix(lower, length));
  }
  return classes;
}

std::vector<std::string> form_features(std::string_view word, bool starts_sentence, const TagMap& words) {
  const std::u32string characters = decode(word);
  const std::u32string lower = lowercase(characters);
  const std::string shape = word_shape(characters);
  const std::string position = starts_sentence ? "^" : " ";
  std::vector<std::string> features{
      std::string(kBiasFeature), "shape" + position + shape,
      "length " + std::to_string(std::min(lower.size(), kLongestCountedLength)) + shape};
  const auto add_usual_tag = [&](const std::string& name, std::u32string_view other) {
    const TagMap::Items known = words.find(encode(other));
    if (!known.empty()) features.push_back(name + " " + std::to_string(words.best_tag(known)));
  };

  for (size_t length = 1; length <= std::min(kLongestSuffix, lower.size()); ++length) {
    features.push_back("suffix " + suffix(lower, length));
    if (length <= 2) features.push_back("ending " + shape + " " + suffix(characters, length));
    if (length <= kLongestPrefix) features.push_back("prefix " + encode(lower.substr(0, length)));
    if (length <= kLongestInflection && length + kShortestStem <= lower.size()) {
      add_usual_tag("stem " + suffix(lower, length), lower.substr(0, lower.size() - length));
    }
  }
  if (lower != characters) add_usual_tag("lower" + position, lower);
  // The longest known word that this one ends in, as a compound ends in its head.
  constexpr size_t kLongestModifier = 12;
  const size_t count = features.size();
  for (size_t cut = 1; cut <= kLongestModifier && 2 * cut <= lower.size() + 2 && cut < lower.size() &&
                       features.size() == count;
       ++cut) {
    add_usual_tag("head", lower.substr(cut));
  }
  return features;
}

void guess_tags(gsl::span<const TagMap::Items> features, const int* tags, const float* weights,
                std::vector<float>& probabilities) {
  std::ranges::fill(probabilities, 0.0F);
  for (const TagMap::Items& feature : features) {
    for (int item = feature.begin; item < feature.end; ++item) probabilities[tags[item]] += weights[item];
  }
  const float highest = std::ranges::max(probabilities);
  float total = 0;
  for (float& value : probabilities) {
    value = std::exp(value - highest);
    total += value;
  }
  for (float& value : probabilities) value /= total;
}

}  // namespace graft::core

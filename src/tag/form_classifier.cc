#include "tag/form_classifier.h"

#include <numeric>

#include "base/random.h"
#include "tag/word_forms.h"

namespace graft::core {
namespace {

constexpr int kEpochs = 10;
constexpr float kLearningRate = 0.3F;
constexpr float kPriorPrecision = 0.4F;
constexpr float kLeastFeatureCount = 2;

TagMap count_features(gsl::span<const FormExample> examples, int tag_count) {
  TagMap::Source counts;
  for (const FormExample& example : examples) {
    for (const std::string& feature : example.features) ++counts[feature][example.tag];
  }
  std::erase_if(counts, [](const auto& feature) {
    return feature.second.size() == 1 && feature.second.begin()->second < kLeastFeatureCount;
  });
  for (int tag = 0; tag < tag_count; ++tag) counts[std::string(kBiasFeature)].try_emplace(tag, 0);
  return TagMap::from(counts);
}

}  // namespace

// AdaGrad, with each weight's Gaussian prior shared out among the examples that have its feature.
TagMap train_form_classifier(gsl::span<const FormExample> examples, int tag_count, const Monitor& monitor) {
  TagMap model = count_features(examples, tag_count);
  std::vector<float> decays(model.item_count());
  for (int feature = 0; feature < model.keys.size(); ++feature) {
    const TagMap::Items items = model.items(feature);
    std::fill(decays.begin() + items.begin, decays.begin() + items.end,
              kPriorPrecision / std::max(1.0F, model.total(items)));
  }
  std::vector<std::vector<TagMap::Items>> features(examples.size());
  for (size_t i = 0; i < examples.size(); ++i) {
    for (const std::string& feature : examples[i].features) features[i].push_back(model.find(feature));
  }

  std::vector<float> weights(model.item_count());
  std::vector<float> squares(model.item_count(), 1e-2F);
  std::vector<float> errors(tag_count);
  std::vector<int> order(examples.size());
  std::iota(order.begin(), order.end(), 0);
  Random random(0);  // fixed, so that models from different seeds share one lexicon
  for (int epoch = 0; epoch < kEpochs; ++epoch) {
    monitor.report("learning word forms", static_cast<double>(epoch) / kEpochs);
    random.shuffle(order);
    for (const int example : order) {
      guess_tags(features[example], model.tags.data(), weights.data(), errors);
      errors[examples[example].tag] -= 1;
      for (const TagMap::Items& items : features[example]) {
        for (int item = items.begin; item < items.end; ++item) {
          const float gradient = errors[model.tags[item]] + decays[item] * weights[item];
          squares[item] += gradient * gradient;
          weights[item] -= kLearningRate * gradient / std::sqrt(squares[item]);
        }
      }
    }
  }
  model.values = std::move(weights);
  return model;
}

}  // namespace graft::core

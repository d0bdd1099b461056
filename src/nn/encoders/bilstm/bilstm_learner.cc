#include "nn/encoders/bilstm/bilstm_learner.h"

#include <cmath>

#include "nn/encoders/bilstm/bilstm_encoder.h"

namespace graft::core {
namespace {

constexpr int kFeaturesForEachUnit = 200;
constexpr double kEmbeddingBound = 0.1;
constexpr float kEmbeddingRateFactor = 2;

// A word that was seen this often loses its own feature half the time, so that the network learns to manage
// with a word's form alone, as it must for unknown words.
constexpr double kHalfHiddenCount = 1;

}  // namespace

BiLstmLearner::BiLstmLearner(gsl::span<const Sentence* const> sentences, int size, Random& random,
                             int threads)
    : size_(size),
      random_(random),
      threads_(threads),
      vocabulary_(sentences, kFeaturesForEachUnit * size),
      weights_(random),
      bilstm_(weights_, size),
      embeddings_(random) {}

void BiLstmLearner::initialise_inputs() {
  embeddings_.get("embeddings", {size_of(vocabulary_.features), size_}, kEmbeddingBound);
}

const Matrix& BiLstmLearner::forward(gsl::span<const int> batch, const Sequences& sequences, float dropout) {
  const AlignedVector<float>& embeddings = embeddings_.entries()[0].values;
  Matrix& vectors = tape_.values[0];
  vectors.assign_zeros(sequences.total_rows(), size_);
  uses_.clear();
  int row = 0;
  for (const int sentence : batch) {
    for (const int id : vocabulary_.sentences[sentence]) {
      const FeatureVocabulary::WordType& type = vocabulary_.types[id];
      const bool is_hidden =
          type.own_count > 0 && random_.uniform() * (kHalfHiddenCount + type.own_count) < kHalfHiddenCount;
      for (const int feature : gsl::span(type.features).subspan(is_hidden ? 1 : 0)) {
        std::transform(vectors[row], vectors[row + 1], &embeddings[static_cast<size_t>(feature) * size_],
                       vectors[row], std::plus());
        uses_.emplace_back(feature, row);
      }
      ++row;
    }
  }
  bilstm_.forward(sequences, tape_, dropout, random_, threads_);
  output_gradient().assign_zeros(sequences.total_rows(), output_size());
  return tape_.values.back();
}

void BiLstmLearner::backward(const Sequences& sequences) { bilstm_.backward(sequences, tape_, threads_); }

void BiLstmLearner::step(float rate, float keep) {
  weights_.step(rate, keep);
  LearnedParameters::Entry& table = embeddings_.entries()[0];
  const size_t size = size_;
  std::ranges::sort(uses_);
  for (size_t i = 0; i < uses_.size(); ++i) {
    const auto [feature, row] = uses_[i];
    float* gradient = &table.gradient[feature * size];
    std::transform(gradient, gradient + size, tape_.gradients[0][row], gradient, std::plus());
    if (i + 1 == uses_.size() || uses_[i + 1].first != feature)
      table.step(feature * size, size, rate * kEmbeddingRateFactor, keep);
  }
}

std::shared_ptr<const Component> BiLstmLearner::compile() const {
  const LearnedParameters::Entry& table = embeddings_.entries()[0];
  float largest = 1e-6F;
  for (const float value : table.values) largest = std::max(largest, std::abs(value));
  const float scale = largest / INT8_MAX;
  std::vector<int8_t> rounded(table.values.size());
  std::ranges::transform(table.values, rounded.begin(),
                         [&](float value) { return static_cast<int8_t>(std::lround(value / scale)); });

  Tensors tensors = weights_.snapshot();
  tensors.add({"features", {table.shape[0]}, Table<uint32_t>(vocabulary_.features)});
  tensors.add({table.name, table.shape, Table<int8_t>(std::move(rounded)), scale});
  return std::make_shared<BiLstmEncoder>(std::move(tensors));
}

}  // namespace graft::core

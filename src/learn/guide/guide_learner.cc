#include "learn/guide/guide_learner.h"

#include "base/float_mode.h"

namespace graft::core {
namespace {

constexpr int kWordsInBatch = 400;
constexpr double kPeakRate = 6e-3;
constexpr double kWarmUpShare = 0.03;
constexpr float kEmbeddingRateFactor = 2;
constexpr float kWeightDecay = 0.05F;
constexpr float kDropout = 0.15F;
// A word seen this often is hidden half the time, so that the network learns to do with its form alone.
constexpr double kHalfHiddenCount = 1;

}  // namespace

GuideLearner::GuideLearner(const GuideExamples& data, const Skeleton& skeleton, int size, int epochs,
                           uint64_t seed, int threads)
    : data_(data),
      layout_(size, skeleton),
      epochs_(epochs),
      backprop_(layout_, skeleton.first_tag, threads),
      random_(seed),
      weights_(layout_.weight_count),
      embeddings_(data.features.size() * size) {
  randomise();
}

void GuideLearner::randomise() {
  const auto fill = [&](float* first, size_t count, double bound) {
    std::generate_n(first, count, [&] { return static_cast<float>((2 * random_.uniform() - 1) * bound); });
  };
  const auto fill_layer = [&](const Layer& layer) {
    fill(&weights_.values[layer.start], layer.bias() - layer.start, 1 / std::sqrt(layer.inputs));
  };
  for (const auto& pair : layout_.lstms) {
    for (const GuideLayout::Lstm& lstm : pair) {
      fill_layer(lstm.input);
      fill_layer(lstm.recurrent);
    }
  }
  fill_layer(layout_.fence);
  fill_layer(layout_.labels);
  fill(&weights_.values[layout_.existence], layout_.span_size, 1 / std::sqrt(layout_.span_size));
  fill(embeddings_.values.data(), embeddings_.values.size(), 0.1);
}

// Sentences of about one length go together, which keeps every row of the recurrent products busy.
std::vector<GuideLearner::Batch> GuideLearner::make_batches() {
  constexpr int kSentencesSortedTogether = 512;
  Batch order;
  for (const GuideExamples::Example& example : data_.examples) order.push_back(&example);
  random_.shuffle(order);
  std::vector<Batch> batches;
  for (int first = 0; first < size_of(order); first += kSentencesSortedTogether) {
    const gsl::span part =
        gsl::span(order).subspan(first, std::min(kSentencesSortedTogether, size_of(order) - first));
    std::ranges::stable_sort(part, std::greater(), &GuideExamples::Example::length);
    int words = kWordsInBatch;
    for (const GuideExamples::Example* example : part) {
      if (words >= kWordsInBatch) {
        batches.emplace_back();
        words = 0;
      }
      batches.back().push_back(example);
      words += example->length();
    }
  }
  random_.shuffle(batches);
  return batches;
}

void GuideLearner::run_epoch(const Monitor& monitor) {
  const std::vector<Batch> batches = make_batches();
  const std::string stage = fmt::format("guide: epoch {} of {}", epoch_ + 1, epochs_);
  for (int i = 0; i < size_of(batches); ++i) {
    const double progress = (epoch_ + (i + 0.5) / size_of(batches)) / epochs_;
    monitor.report(stage, progress);
    learn_from(batches[i], progress);
  }
  ++epoch_;
}

void GuideLearner::learn_from(const Batch& batch, double progress) {
  const FlushDenormals flush;
  const size_t size = layout_.size;
  Rows& vectors = backprop_.start(batch);
  uses_.clear();
  int row = 0;
  for (const GuideExamples::Example* example : batch) {
    for (const int id : example->words) {
      const GuideExamples::Word& word = data_.words[id];
      const bool is_hidden =
          word.own_count > 0 && random_.uniform() * (kHalfHiddenCount + word.own_count) < kHalfHiddenCount;
      for (const int feature : gsl::span(word.features).subspan(is_hidden ? 1 : 0)) {
        std::transform(vectors[row], vectors[row + 1], &embeddings_.values[feature * size], vectors[row],
                       std::plus());
        uses_.emplace_back(feature, row);
      }
      ++row;
    }
  }
  backprop_.run(weights_.values.data(), kDropout, random_, weights_.gradient.data());

  ++steps_;
  const double correction =
      std::sqrt(1 - std::pow(AdamStep::kSquareDecay, steps_)) / (1 - std::pow(AdamStep::kMeanDecay, steps_));
  const auto rate =
      static_cast<float>(kPeakRate * std::min(progress / kWarmUpShare, 1 - progress) * correction);
  weights_.step(0, layout_.weight_count, rate, 1 - rate * kWeightDecay);
  // Only the embeddings that the batch used take a step.
  std::ranges::sort(uses_);
  for (size_t i = 0; i < uses_.size(); ++i) {
    const auto [feature, used_at] = uses_[i];
    float* gradient = &embeddings_.gradient[feature * size];
    std::transform(gradient, gradient + size, backprop_.word_gradients()[used_at], gradient, std::plus());
    if (i + 1 == uses_.size() || uses_[i + 1].first != feature)
      embeddings_.step(feature * size, size, rate * kEmbeddingRateFactor, 1 - rate * kWeightDecay);
  }
}

Guide GuideLearner::compile() const {
  float largest = 1e-6F;
  for (const float value : embeddings_.values) largest = std::max(largest, std::abs(value));
  const float scale = largest / INT8_MAX;
  std::vector<int8_t> rounded(embeddings_.values.size());
  std::ranges::transform(embeddings_.values, rounded.begin(),
                         [&](float value) { return static_cast<int8_t>(std::lround(value / scale)); });
  return {layout_.size, data_.features, std::move(rounded), scale, weights_.values};
}

void GuideLearner::transfer(Archive& archive) {
  archive(random_, epoch_, steps_);
  for (Parameters* parameters : {&weights_, &embeddings_})
    archive(parameters->values, parameters->mean, parameters->square);
}

}  // namespace graft::core

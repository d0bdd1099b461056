#include "nn/network_trainer.h"

#include <cmath>
#include <numeric>

#include "nn/kernels.h"
#include "platform/float_mode.h"

namespace graft::core {
namespace {

constexpr int kWordsInBatch = 400;
constexpr double kPeakRate = 6e-3;
constexpr double kWarmUpShare = 0.03;
constexpr float kWeightDecay = 0.05F;
constexpr float kDropout = 0.15F;

}  // namespace

NetworkTrainer::NetworkTrainer(gsl::span<const Sentence* const> sentences, EncoderLearner& encoder,
                               std::vector<HeadLearner*> heads, int epochs, Random& random)
    : encoder_(encoder), heads_(std::move(heads)), epochs_(epochs), random_(random) {
  for (const Sentence* sentence : sentences) lengths_.push_back(size_of(sentence->words));
  encoder_.initialise_inputs();
}

Components NetworkTrainer::train(const char* name, Checkpoint& checkpoint, const Monitor& monitor) {
  const auto transfer = [&](Archive& archive) {
    archive(random_, epoch_, steps_);
    encoder_.transfer(archive);
    for (HeadLearner* head : heads_) head->transfer(archive);
  };
  checkpoint.resume(transfer, monitor);
  while (epoch_ < epochs_) {
    const std::vector<std::vector<int>> batches = make_batches();
    const std::string stage = fmt::format("{}: epoch {} of {}", name, epoch_ + 1, epochs_);
    for (int i = 0; i < size_of(batches); ++i) {
      const double progress = (epoch_ + (i + 0.5) / size_of(batches)) / epochs_;
      monitor.report(stage, progress);
      learn_from(batches[i], progress);
    }
    ++epoch_;
    checkpoint.offer(transfer, monitor, epoch_ == epochs_);
  }
  Components components{encoder_.compile()};
  for (const HeadLearner* head : heads_) components.push_back(head->compile());
  return components;
}

// Sentences of about one length go together, which keeps every row of the recurrent products busy.
std::vector<std::vector<int>> NetworkTrainer::make_batches() {
  constexpr int kSentencesSortedTogether = 512;
  std::vector<int> order(lengths_.size());
  std::iota(order.begin(), order.end(), 0);
  random_.shuffle(order);
  std::vector<std::vector<int>> batches;
  for (int first = 0; first < size_of(order); first += kSentencesSortedTogether) {
    const gsl::span part =
        gsl::span(order).subspan(first, std::min(kSentencesSortedTogether, size_of(order) - first));
    std::ranges::stable_sort(part, std::greater(), [&](int sentence) { return lengths_[sentence]; });
    int words = kWordsInBatch;
    for (const int sentence : part) {
      if (words >= kWordsInBatch) {
        batches.emplace_back();
        words = 0;
      }
      batches.back().push_back(sentence);
      words += lengths_[sentence];
    }
  }
  random_.shuffle(batches);
  return batches;
}

void NetworkTrainer::learn_from(gsl::span<const int> batch, double progress) {
  const FlushDenormals flush;
  Sequences sequences;
  for (const int sentence : batch) sequences.add(lengths_[sentence] + 2);
  const Matrix& encoded = encoder_.forward(batch, sequences, kDropout);
  for (HeadLearner* head : heads_) head->learn(batch, sequences, encoded, encoder_.output_gradient());
  encoder_.backward(sequences);

  ++steps_;
  const double bias_correction =
      std::sqrt(1 - std::pow(AdamStep::kSquareDecay, steps_)) / (1 - std::pow(AdamStep::kMeanDecay, steps_));
  const auto rate =
      static_cast<float>(kPeakRate * std::min(progress / kWarmUpShare, 1 - progress) * bias_correction);
  encoder_.step(rate, 1 - rate * kWeightDecay);
  for (HeadLearner* head : heads_) head->step(rate, 1 - rate * kWeightDecay);
}

}  // namespace graft::core

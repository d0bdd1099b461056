#include "tag/linear/margin_learner.h"

namespace graft::core {

MarginLearner::MarginLearner(size_t places)
    : current_(std::bit_ceil(places) + HashedWeights::kMostClasses), weighted_changes_(current_.size()) {}

void MarginLearner::note(const FeatureList& features, float sign, int answer) {
  for (const uint64_t feature : features) difference_.emplace_back(weights().place(feature) + answer, sign);
}

void MarginLearner::update(float loss) {
  std::ranges::sort(difference_);
  double margin = 0;
  double norm = 0;
  double value = 0;
  for (size_t i = 0; i < difference_.size(); ++i) {
    value += difference_[i].second;
    margin += difference_[i].second * current_[difference_[i].first];
    if (i + 1 == difference_.size() || difference_[i + 1].first != difference_[i].first)
      norm += std::pow(std::exchange(value, 0), 2);
  }
  if (norm > 0 && margin < loss) {
    const double step = (loss - margin) / norm;
    for (const auto& [place, sign] : difference_) {
      current_[place] += static_cast<float>(step * sign);
      weighted_changes_[place] += examples_ * step * sign;
    }
  }
  difference_.clear();
  ++examples_;
}

int MarginLearner::learn_class(const FeatureList& features, int classes, int right) {
  scores_.resize(classes);
  weights().score_classes(features, scores_);
  const auto best = [&] { return static_cast<int>(std::ranges::max_element(scores_) - scores_.begin()); };
  const int predicted = best();
  scores_[right] -= 1;
  if (const int rival = best(); rival != right) {
    note(features, 1, right);
    note(features, -1, rival);
  }
  update(1);
  return predicted;
}

std::vector<float> MarginLearner::average() const {
  std::vector<float> means = current_;
  for (size_t place = 0; place < means.size() && examples_ > 0; ++place)
    means[place] -= static_cast<float>(weighted_changes_[place] / examples_);
  return means;
}

}  // namespace graft::core

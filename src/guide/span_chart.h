#pragma once

#include <string>

#include "chart/budget.h"
#include "grammar/lexicon.h"
#include "guide/network.h"

namespace graft::core {

// What some guides, together, say of a sentence's spans. A binary tree's score is the sum of its spans'
// logits, and a span's cost is how far the best tree that has it is under the best of all. Reusable, and for
// one thread at a time.
class SpanChart {
 public:
  struct Span {
    int begin;
    int width;
    float cost;
  };

  // Takes canonical spellings.
  void run(gsl::span<const Guide> guides, const Skeleton& skeleton, gsl::span<const std::string> words,
           const Budget& budget);
  // Sets `spans` to those that cost at most `margin`, by width and then begin, and labels them.
  void select(float margin, const Budget& budget, const GivenTags& given = {});
  int count_within(float margin) const;

  int length() const { return length_; }
  const std::vector<Span>& spans() const { return spans_; }
  // The index in `spans`, or none.
  int find(int begin, int width) const { return indices_[at(begin, width)]; }
  float logit(int begin, int width) const { return logits_[at(begin, width)]; }
  float best_score() const { return inside_[at(0, length_)]; }
  // Of the best tree in which the span has a left child of that width.
  float split_cost(const Span& span, int left_width) const;

  // Log probabilities, less that of the span's likeliest. `phrase` is none for a span with no unary rule.
  float lower_score(int span, int symbol) const { return labels_[span][symbol]; }
  float upper_score(int span, int phrase) const {
    return labels_[span][phrase == kNone ? layouts_[0].no_upper : layouts_[0].first_upper + phrase];
  }

  size_t bytes() const;

 private:
  size_t at(int begin, int width) const { return static_cast<size_t>(width - 1) * length_ + begin; }
  float cost(int begin, int width) const;
  void find_features(gsl::span<const std::string> words);
  void embed(const Guide& guide, Rows& vectors) const;
  void find_best_trees(const Budget& budget);

  gsl::span<const Guide> guides_;
  std::vector<GuideLayout> layouts_;
  std::vector<Network> networks_;
  int length_ = 0;
  int first_tag_ = 0;
  std::vector<uint32_t> features_;
  std::vector<int> feature_starts_;  // by row

  // By width and begin.
  std::vector<float> logits_;
  std::vector<float> inside_;   // of the best subtree, with the span's own logit
  std::vector<float> outside_;  // the same
  std::vector<int> indices_;

  std::vector<Span> spans_;
  Rows hidden_;
  Rows own_labels_;
  Rows labels_;
};

}  // namespace graft::core

#pragma once

#include "base/budget.h"
#include "component/task.h"
#include "constituency/chart/span_labels.h"
#include "tag/lexicon.h"

namespace graft::core {

// Max-marginals of a sentence's spans under one or more neural span scorers, whose logits it averages. A
// binary tree's score is the sum of its spans' logits. A span's max-marginal gap is how far the best tree
// that has the span scores below the best tree of all. The chart is reusable, and for one thread at a time.
class SpanChart {
 public:
  struct Span {
    int begin;
    int width;
    float gap;
  };

  using Scorers = gsl::span<const std::unique_ptr<const SpanScores>>;

  // Fails if the tables of `run` would not fit the budget.
  static void check_size(int length, const Budget& budget);

  // The scorers must live until the last call of `select`.
  void run(Scorers scorers, const CoarseGrammar& coarse, int length, const Budget& budget);

  // Keeps the spans whose gap is at most `margin`, in order of width and then begin, and scores their labels.
  void select(float margin, const Budget& budget, const GivenTags& given = {});
  // How many spans `select` would keep.
  int count_within(float margin) const;

  int length() const { return length_; }
  const std::vector<Span>& spans() const { return spans_; }
  // A span's index in `spans`, or none if it was not kept.
  int find(int begin, int width) const { return indices_[at(begin, width)]; }

  float logit(int begin, int width) const { return logits_[at(begin, width)]; }
  float best_score() const { return inside_[at(0, length_)]; }
  // The max-marginal gap of a split: that of the best tree in which the span has a left child of that width.
  float split_gap(const Span& span, int left_width) const;

  // log P(label | span) minus that of the span's best label, so the best scores 0. `phrase` is none for a
  // span with no unary rule.
  float lower_score(int span, int symbol) const { return label_scores_[span][symbol]; }
  float upper_score(int span, int phrase) const { return label_scores_[span][labels_.upper(phrase)]; }

  size_t bytes() const { return bytes_held(logits_, inside_, outside_, indices_, label_scores_.values); }

 private:
  size_t at(int begin, int width) const { return static_cast<size_t>(width - 1) * length_ + begin; }
  float gap(int begin, int width) const;
  void find_best_trees(const Budget& budget);

  Scorers scorers_;
  SpanLabels labels_;
  int length_ = 0;

  // These tables are indexed by width and begin. Both the inside and the outside score include the span's own
  // logit.
  std::vector<float> logits_;
  std::vector<float> inside_;
  std::vector<float> outside_;
  std::vector<int> indices_;

  std::vector<Span> spans_;
  std::vector<SpanScores::Span> requests_;  // the same spans, as a scorer takes them
  Matrix label_scores_;                     // a row for each of `spans_`
};

}  // namespace graft::core

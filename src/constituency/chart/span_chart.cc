#include "constituency/chart/span_chart.h"

#include <algorithm>
#include <cmath>

#include "platform/float_mode.h"

namespace graft::core {
namespace {

constexpr float kNoTree = -1e30F;

// best[i] = max(best[i], a[i] + b[i]). The spans of one width lie side by side, so this is a vector loop.
void raise_to_sums(const float* __restrict a, const float* __restrict b, int count, float* __restrict best) {
  for (int i = 0; i < count; ++i) best[i] = std::max(best[i], a[i] + b[i]);
}

void subtract_highest(float* first, float* last) {
  const float highest = *std::max_element(first, last);
  for (; first != last; ++first) *first -= highest;
}

}  // namespace

void SpanChart::check_size(int length, const Budget& budget) {
  budget.check_bytes(4 * sizeof(float) * length * length, "the spans need");
}

void SpanChart::run(Scorers scorers, const CoarseGrammar& coarse, int length, const Budget& budget) {
  const FlushDenormals flush;
  scorers_ = scorers;
  labels_ = SpanLabels(coarse);
  length_ = length;
  const size_t cells = static_cast<size_t>(length_) * length_;
  check_size(length, budget);
  // Single words and the whole sentence are in every tree, so their logits stay 0.
  logits_.assign(cells, 0);
  for (const auto& scorer : scorers) {
    budget.check_time(0);
    for (int width = 2; width < length_; ++width) {
      budget.check_time(width);
      scorer->add_logits(width, 1 / static_cast<float>(scorers.size()), &logits_[at(0, width)]);
    }
  }
  find_best_trees(budget);
}

// inside(i, j)  = logit(i, j) + max over k of inside(i, k) + inside(k, j)
// outside(i, j) = logit(i, j) + max over parents (i, k) or (k, j) of outside(parent) + inside(sibling)
void SpanChart::find_best_trees(const Budget& budget) {
  inside_.assign(logits_.size(), kNoTree);
  outside_.assign(logits_.size(), kNoTree);
  const auto add_logits = [&](std::vector<float>& scores, int width) {
    budget.check_time(width * 8);
    for (int begin = 0; begin + width <= length_; ++begin) scores[at(begin, width)] += logit(begin, width);
  };
  std::fill_n(inside_.begin(), length_, 0);
  for (int width = 2; width <= length_; ++width) {
    for (int left = 1; left < width; ++left)
      raise_to_sums(&inside_[at(0, left)], &inside_[at(left, width - left)], length_ - width + 1,
                    &inside_[at(0, width)]);
    add_logits(inside_, width);
  }
  outside_[at(0, length_)] = 0;
  for (int width = length_; width > 1; --width) {
    add_logits(outside_, width);
    const float* above = &outside_[at(0, width)];
    const int count = length_ - width + 1;
    for (int left = 1; left < width; ++left) {
      if (left > 1) raise_to_sums(above, &inside_[at(left, width - left)], count, &outside_[at(0, left)]);
      if (width - left > 1)
        raise_to_sums(above, &inside_[at(0, left)], count, &outside_[at(left, width - left)]);
    }
  }
}

float SpanChart::split_gap(const Span& span, int left_width) const {
  return best_score() - outside_[at(span.begin, span.width)] - inside_[at(span.begin, left_width)] -
         inside_[at(span.begin + left_width, span.width - left_width)];
}

// gap(i, j) = inside(0, n) - (inside(i, j) + outside(i, j) - logit(i, j))
float SpanChart::gap(int begin, int width) const {
  const size_t cell = at(begin, width);
  return width == 1 ? 0 : best_score() - inside_[cell] - outside_[cell] + logits_[cell];
}

int SpanChart::count_within(float margin) const {
  int count = 0;
  for (int width = 1; width <= length_; ++width) {
    for (int begin = 0; begin + width <= length_; ++begin)
      count += static_cast<int>(gap(begin, width) <= margin);
  }
  return count;
}

void SpanChart::select(float margin, const Budget& budget, const GivenTags& given) {
  const FlushDenormals flush;
  spans_.clear();
  requests_.clear();
  indices_.assign(logits_.size(), kNone);
  for (int width = 1; width <= length_; ++width) {
    for (int begin = 0; begin + width <= length_; ++begin) {
      if (gap(begin, width) > margin) continue;
      indices_[at(begin, width)] = size_of(spans_);
      spans_.push_back({begin, width, gap(begin, width)});
      requests_.push_back({begin, width});
    }
  }

  const int columns = padded(labels_.count());
  budget.check_bytes(spans_.size() * columns * sizeof(float), "the spans need");
  label_scores_.assign_zeros(size_of(spans_), columns);
  for (const auto& scorer : scorers_) {
    budget.check_time(0);
    scorer->add_label_logits(requests_, 1 / static_cast<float>(scorers_.size()), label_scores_);
  }
  // A soft given tag sways the span scorers as much as it does the lexicon. A strict one needs no bonus, as
  // the lattice has no other tag for its word.
  for (int word = 0; given.rival_weight > 0 && word < size_of(given.tags); ++word) {
    if (given.tags[word] != kNone)
      label_scores_[word][labels_.first_tag + given.tags[word]] -= std::log(given.rival_weight);
  }
  for (int span = 0; span < size_of(spans_); ++span) {
    float* row = label_scores_[span];
    const auto [first, end] = labels_.lowers(spans_[span].width);
    subtract_highest(row + first, row + end);
    subtract_highest(row + labels_.first_upper, row + labels_.count());
  }
}

}  // namespace graft::core

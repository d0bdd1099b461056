#include "guide/span_chart.h"

#include "base/float_mode.h"
#include "guide/features.h"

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

void SpanChart::run(gsl::span<const Guide> guides, const Skeleton& skeleton,
                    gsl::span<const std::string> words, const Budget& budget) {
  const FlushDenormals flush;
  guides_ = guides;
  length_ = size_of(words);
  first_tag_ = skeleton.first_tag;
  const size_t cells = static_cast<size_t>(length_) * length_;
  budget.check_bytes(4 * cells * sizeof(float), "the spans need");
  find_features(words);
  logits_.assign(cells, 0);
  layouts_.clear();
  grow(networks_, guides.size());
  for (int i = 0; i < size_of(guides); ++i) {
    budget.check_time(0);
    const GuideLayout& layout = layouts_.emplace_back(guides[i].size, skeleton);
    Network& network = networks_[i];
    network.start(layout, {&length_, 1});
    embed(guides[i], network.inputs[0]);
    network.run(layout, guides[i].weights.data());
    for (int width = 2; width < length_; ++width) {
      budget.check_time(width);
      add_span_logits(network.span(layout, guides[i].weights.data(), 0, width), layout.span_size,
                      network.fences.width, length_ - width + 1, 1 / static_cast<float>(guides.size()),
                      &logits_[at(0, width)]);
    }
  }
  find_best_trees(budget);
}

void SpanChart::find_features(gsl::span<const std::string> words) {
  features_.assign(1, kSentenceStart);
  feature_starts_.assign({0, 1});
  for (const std::string& word : words) {
    add_word_features(word, features_);
    feature_starts_.push_back(size_of(features_));
  }
  features_.push_back(kSentenceEnd);
  feature_starts_.push_back(size_of(features_));
}

void SpanChart::embed(const Guide& guide, Rows& vectors) const {
  const int size = guide.size;
  std::array<int16_t, Guide::kLargestSize> sums;
  for (int row = 0; row < vectors.count; ++row) {
    std::fill_n(sums.begin(), size, 0);
    for (int i = feature_starts_[row]; i < feature_starts_[row + 1]; ++i) {
      const uint32_t* found = std::ranges::lower_bound(guide.features, features_[i]);
      if (found == guide.features.end() || *found != features_[i]) continue;
      const int8_t* embedding = &guide.embeddings[(found - guide.features.begin()) * size];
      for (int unit = 0; unit < size; ++unit) sums[unit] = static_cast<int16_t>(sums[unit] + embedding[unit]);
    }
    float* vector = vectors[row];
    for (int unit = 0; unit < size; ++unit)
      vector[unit] = guide.embedding_scale * static_cast<float>(sums[unit]);
  }
}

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

float SpanChart::split_cost(const Span& span, int left_width) const {
  return best_score() - outside_[at(span.begin, span.width)] - inside_[at(span.begin, left_width)] -
         inside_[at(span.begin + left_width, span.width - left_width)];
}

float SpanChart::cost(int begin, int width) const {
  const size_t cell = at(begin, width);
  return width == 1 ? 0 : best_score() - inside_[cell] - outside_[cell] + logits_[cell];
}

int SpanChart::count_within(float margin) const {
  int count = 0;
  for (int width = 1; width <= length_; ++width) {
    for (int begin = 0; begin + width <= length_; ++begin)
      count += static_cast<int>(cost(begin, width) <= margin);
  }
  return count;
}

void SpanChart::select(float margin, const Budget& budget, const GivenTags& given) {
  const FlushDenormals flush;
  spans_.clear();
  indices_.assign(logits_.size(), kNone);
  for (int width = 1; width <= length_; ++width) {
    for (int begin = 0; begin + width <= length_; ++begin) {
      if (cost(begin, width) > margin) continue;
      indices_[at(begin, width)] = size_of(spans_);
      spans_.push_back({begin, width, cost(begin, width)});
    }
  }

  const int outputs = layouts_[0].labels.outputs;
  budget.check_bytes(spans_.size() * (2 * outputs + layouts_[0].span_size) * sizeof(float), "the spans need");
  labels_.reset(size_of(spans_), outputs);
  const float share = 1 / static_cast<float>(guides_.size());
  for (int i = 0; i < size_of(guides_); ++i) {
    budget.check_time(0);
    const GuideLayout& layout = layouts_[i];
    const float* weights = guides_[i].weights.data();
    hidden_.resize(size_of(spans_), layout.span_size);
    for (int span = 0; span < size_of(spans_); ++span) {
      Network::find_hidden(networks_[i].span(layout, weights, spans_[span].begin, spans_[span].width),
                           layout.span_size, hidden_[span]);
    }
    apply(layout.labels, weights, hidden_[0], hidden_.count, own_labels_);
    for (size_t cell = 0; cell < spans_.size() * outputs; ++cell)
      labels_.values[cell] += share * own_labels_.values[cell];
  }
  // A soft tag sways the guides as much as it does the lexicon. A strict one has no rivals left.
  for (int token = 0; given.rival_weight > 0 && token < size_of(given.tags); ++token) {
    if (given.tags[token] != kNone)
      labels_[token][first_tag_ + given.tags[token]] -= std::log(given.rival_weight);
  }
  for (int span = 0; span < size_of(spans_); ++span) {
    float* row = labels_[span];
    float* uppers = row + layouts_[0].first_upper;
    spans_[span].width == 1 ? subtract_highest(row + first_tag_, uppers)
                            : subtract_highest(row, row + first_tag_);
    subtract_highest(uppers, row + layouts_[0].no_upper + 1);
  }
}

size_t SpanChart::bytes() const {
  size_t total =
      bytes_held(logits_, inside_, outside_, indices_, hidden_.values, own_labels_.values, labels_.values);
  for (const Network& network : networks_) total += network.bytes();
  return total;
}

}  // namespace graft::core

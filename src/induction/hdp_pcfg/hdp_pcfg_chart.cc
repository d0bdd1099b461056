#include "induction/hdp_pcfg/hdp_pcfg_chart.h"

#include <numeric>

namespace graft::core {

HdpPcfgChart::HdpPcfgChart(const HdpPcfgGrammar& grammar, const Terminals& string, const SpanMask& mask,
                           const Budget& budget)
    : grammar_(grammar), string_(string), budget_(budget), length_(size_of(string)), states_(grammar.states) {
  // Words are scaled to this sum, about one over what a binary rule costs, which keeps long strings in range.
  const double word_sum = states_;
  budget.check_bytes(2 * cell(0, length_ + 1) * sizeof(double), "the chart needs");
  inside_.resize(cell(0, length_ + 1));
  for (int begin = 0; begin < length_; ++begin) {
    const float* row = &grammar.emissions[size_t{1} * string[begin] * states_];
    const double scale = word_sum / std::reduce(row, row + states_, 0.0);
    for (int state = 0; state < states_; ++state)
      inside_[cell(begin, begin + 1) + state] = scale * row[state];
    log_probability_ -= std::log(scale);
  }
  for (int width = 2; width <= length_; ++width) {
    for (int begin = 0, end = width; end <= length_; ++begin, ++end) {
      budget.check_time(begin);
      if (mask && (*mask)(begin, end) == 0) continue;
      sum_pairs(begin, end);
      for (int parent = 0; parent < states_; ++parent)
        inside_[cell(begin, end) + parent] = std::transform_reduce(
            pairs_.begin(), pairs_.end(), &grammar.binaries[parent * pairs_.size()], 0.0);
    }
  }
  log_probability_ += std::log(
      std::transform_reduce(grammar.roots.begin(), grammar.roots.end(), &inside_[cell(0, length_)], 0.0));
  if (!std::isfinite(log_probability_)) log_probability_ = -HUGE_VAL;
}

void HdpPcfgChart::sum_pairs(int begin, int end) {
  pairs_.assign(size_t{1} * states_ * states_, 0);
  for (int split = begin + 1; split < end; ++split) {
    const double* rights = &inside_[cell(split, end)];
    for (int left = 0; left < states_; ++left) {
      const double factor = inside_[cell(begin, split) + left];
      double* row = &pairs_[size_t{1} * left * states_];
      for (int right = 0; right < states_; ++right) row[right] += factor * rights[right];
    }
  }
}

void HdpPcfgChart::run_outside(HdpPcfgCounts* counts, double copies) {
  outside_.assign(inside_.size(), 0);
  const size_t whole = cell(0, length_);
  const double total =
      std::transform_reduce(grammar_.roots.begin(), grammar_.roots.end(), &inside_[whole], 0.0);
  for (int state = 0; state < states_; ++state)
    outside_[whole + state] = copies * grammar_.roots[state] / total;
  std::vector<double> above;  // by pair of children
  for (int width = length_; width >= 2; --width) {
    for (int begin = 0, end = width; end <= length_; ++begin, ++end) {
      budget_.check_time(begin);
      if (counts != nullptr) sum_pairs(begin, end);
      above.assign(pairs_.size(), 0);
      for (int parent = 0; parent < states_; ++parent) {
        const double outside = outside_[cell(begin, end) + parent];
        const size_t first = parent * above.size();
        for (size_t pair = 0; pair < above.size(); ++pair)
          above[pair] += outside * grammar_.binaries[first + pair];
        for (size_t pair = 0; counts != nullptr && pair < above.size(); ++pair)
          counts->binaries[first + pair] += outside * grammar_.binaries[first + pair] * pairs_[pair];
      }
      for (int split = begin + 1; split < end; ++split) {
        for (int left = 0; left < states_; ++left) {
          const double* row = &above[size_t{1} * left * states_];
          outside_[cell(begin, split) + left] +=
              std::transform_reduce(row, row + states_, &inside_[cell(split, end)], 0.0);
          const double factor = inside_[cell(begin, split) + left];
          double* to_right = &outside_[cell(split, end)];
          for (int right = 0; right < states_; ++right) to_right[right] += factor * row[right];
        }
      }
    }
  }
  for (int state = 0; counts != nullptr && state < states_; ++state) {
    counts->roots[state] += outside_[whole + state] * inside_[whole + state];
    for (int begin = 0; begin < length_; ++begin) {
      const size_t at = cell(begin, begin + 1) + state;
      counts->emissions[string_[begin] * states_ + state] += outside_[at] * inside_[at];
    }
  }
}

SpanPosteriors HdpPcfgChart::span_posteriors() const {
  SpanPosteriors spans{Square<float>(length_), Square<int>(length_)};
  for (int end = 1; end <= length_; ++end) {
    for (int begin = 0; begin < end; ++begin) {
      const auto posterior = [&](int state) {
        return inside_[cell(begin, end) + state] * outside_[cell(begin, end) + state];
      };
      for (int state = 0; state < states_; ++state) {
        spans.posteriors(begin, end) += static_cast<float>(posterior(state));
        if (posterior(state) > posterior(spans.states(begin, end))) spans.states(begin, end) = state;
      }
    }
  }
  return spans;
}

}  // namespace graft::core

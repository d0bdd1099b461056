#include "induction/hdp_pcfg/hdp_pcfg_chart.h"

#include <numeric>

namespace graft::core {

// The inside pass. Summing over split points first makes it O(n^3 K^2 + n^2 K^3) for K symbols.
//
//   inside(A, i, i + 1) = P(A -> terminal i)
//   pairs(B, C, i, j)   = sum over k of inside(B, i, k) inside(C, k, j)
//   inside(A, i, j)     = sum over B and C of P(A -> B C) pairs(B, C, i, j)
//   P(string)           = sum over A of P(root = A) inside(A, 0, n)
HdpPcfgChart::HdpPcfgChart(const HdpPcfgGrammar& grammar, const Terminals& string, const SpanMask& mask,
                           const Budget& budget)
    : grammar_(grammar),
      string_(string),
      budget_(budget),
      length_(size_of(string)),
      symbols_(grammar.symbols) {
  // Each word's inside scores are scaled to this sum. It roughly offsets the probability of one binary rule,
  // which keeps a long string's numbers in range.
  const double word_sum = symbols_;
  budget.check_bytes(2 * cell(0, length_ + 1) * sizeof(double), "the chart needs");
  inside_.resize(cell(0, length_ + 1));
  for (int begin = 0; begin < length_; ++begin) {
    const float* row = &grammar.emissions[size_t{1} * string[begin] * symbols_];
    const double scale = word_sum / std::reduce(row, row + symbols_, 0.0);
    for (int symbol = 0; symbol < symbols_; ++symbol)
      inside_[cell(begin, begin + 1) + symbol] = scale * row[symbol];
    log_probability_ -= std::log(scale);
  }
  for (int width = 2; width <= length_; ++width) {
    for (int begin = 0, end = width; end <= length_; ++begin, ++end) {
      budget.check_time(begin);
      if (mask && (*mask)(begin, end) == 0) continue;
      sum_pairs(begin, end);
      for (int parent = 0; parent < symbols_; ++parent)
        inside_[cell(begin, end) + parent] = std::transform_reduce(
            pairs_.begin(), pairs_.end(), &grammar.binaries[parent * pairs_.size()], 0.0);
    }
  }
  log_probability_ += std::log(
      std::transform_reduce(grammar.roots.begin(), grammar.roots.end(), &inside_[cell(0, length_)], 0.0));
  if (!std::isfinite(log_probability_)) log_probability_ = -HUGE_VAL;
}

void HdpPcfgChart::sum_pairs(int begin, int end) {
  pairs_.assign(size_t{1} * symbols_ * symbols_, 0);
  for (int split = begin + 1; split < end; ++split) {
    const double* rights = &inside_[cell(split, end)];
    for (int left = 0; left < symbols_; ++left) {
      const double factor = inside_[cell(begin, split) + left];
      double* row = &pairs_[size_t{1} * left * symbols_];
      for (int right = 0; right < symbols_; ++right) row[right] += factor * rights[right];
    }
  }
}

// The outside pass, scaled so that inside times outside is an expected count.
//
//   outside(A, 0, n)   = copies P(root = A) / P(string)
//   above(B, C, i, j)  = sum over A of outside(A, i, j) P(A -> B C)
//   outside(B, i, k)  += sum over C of above(B, C, i, j) inside(C, k, j)
//   outside(C, k, j)  += sum over B of above(B, C, i, j) inside(B, i, k)
//   count(A -> B C)   += outside(A, i, j) P(A -> B C) pairs(B, C, i, j)
void HdpPcfgChart::run_outside(HdpPcfgCounts* counts, double copies) {
  outside_.assign(inside_.size(), 0);
  const size_t whole = cell(0, length_);
  const double total =
      std::transform_reduce(grammar_.roots.begin(), grammar_.roots.end(), &inside_[whole], 0.0);
  for (int symbol = 0; symbol < symbols_; ++symbol)
    outside_[whole + symbol] = copies * grammar_.roots[symbol] / total;
  std::vector<double> above;  // by pair of children
  for (int width = length_; width >= 2; --width) {
    for (int begin = 0, end = width; end <= length_; ++begin, ++end) {
      budget_.check_time(begin);
      if (counts != nullptr) sum_pairs(begin, end);
      above.assign(pairs_.size(), 0);
      for (int parent = 0; parent < symbols_; ++parent) {
        const double outside = outside_[cell(begin, end) + parent];
        const size_t first = parent * above.size();
        for (size_t pair = 0; pair < above.size(); ++pair)
          above[pair] += outside * grammar_.binaries[first + pair];
        for (size_t pair = 0; counts != nullptr && pair < above.size(); ++pair)
          counts->binaries[first + pair] += outside * grammar_.binaries[first + pair] * pairs_[pair];
      }
      for (int split = begin + 1; split < end; ++split) {
        for (int left = 0; left < symbols_; ++left) {
          const double* row = &above[size_t{1} * left * symbols_];
          outside_[cell(begin, split) + left] +=
              std::transform_reduce(row, row + symbols_, &inside_[cell(split, end)], 0.0);
          const double factor = inside_[cell(begin, split) + left];
          double* to_right = &outside_[cell(split, end)];
          for (int right = 0; right < symbols_; ++right) to_right[right] += factor * row[right];
        }
      }
    }
  }
  for (int symbol = 0; counts != nullptr && symbol < symbols_; ++symbol) {
    counts->roots[symbol] += outside_[whole + symbol] * inside_[whole + symbol];
    for (int begin = 0; begin < length_; ++begin) {
      const size_t at = cell(begin, begin + 1) + symbol;
      counts->emissions[string_[begin] * symbols_ + symbol] += outside_[at] * inside_[at];
    }
  }
}

SpanPosteriors HdpPcfgChart::span_posteriors() const {
  SpanPosteriors spans{Square<float>(length_), Square<int>(length_)};
  for (int end = 1; end <= length_; ++end) {
    for (int begin = 0; begin < end; ++begin) {
      const auto posterior = [&](int symbol) {
        return inside_[cell(begin, end) + symbol] * outside_[cell(begin, end) + symbol];
      };
      for (int symbol = 0; symbol < symbols_; ++symbol) {
        spans.posteriors(begin, end) += static_cast<float>(posterior(symbol));
        if (posterior(symbol) > posterior(spans.symbols(begin, end))) spans.symbols(begin, end) = symbol;
      }
    }
  }
  return spans;
}

}  // namespace graft::core

#include "nn/kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nn/kernels.cc"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "base/block-inl.h"

HWY_BEFORE_NAMESPACE();
namespace graft::core::HWY_NAMESPACE {
namespace {

HWY_INLINE Floats load(const float* from) { return hn::LoadU(kFloats, from); }
HWY_INLINE void store(Floats values, float* to) { hn::StoreU(values, kFloats, to); }
HWY_INLINE Floats all(float value) { return hn::Set(kFloats, value); }

template <int kCount, class Body>
HWY_INLINE void repeat(Body&& body) {
  unroll(body, std::make_integer_sequence<int, kCount>());
}

// A tile of C that stays in registers while a stripe of A meets a stripe of B.
template <int kRows, int kVectors>
HWY_NOINLINE void gemm_tile(const Gemm& p, int row, int column) {
  const float* b[kVectors];
  float* c[kVectors];
  Floats sums[kRows][kVectors];
  repeat<kVectors>([&](int v) HWY_ATTR {
    const ptrdiff_t panel = (column + v * kLanes) / kMaxLanes;
    const int lane = (column + v * kLanes) % kMaxLanes;
    b[v] = p.b + panel * p.depth * kMaxLanes + lane;
    c[v] = p.c + panel * p.c_panel_stride + static_cast<ptrdiff_t>(row) * p.c_row_stride + lane;
    repeat<kRows>([&](int r) HWY_ATTR { sums[r][v] = load(c[v] + r * p.c_row_stride); });
  });
  const ptrdiff_t stride = p.a_stride;
  const float* a = p.a + row * stride;
  for (ptrdiff_t k = 0, depth = p.depth; k < depth; ++k) {
    Floats weights[kVectors];
    repeat<kVectors>([&](int v) HWY_ATTR { weights[v] = load(b[v] + k * kMaxLanes); });
    repeat<kRows>([&](int r) HWY_ATTR {
      const Floats value = all(a[r * stride + k]);
      repeat<kVectors>([&](int v) HWY_ATTR { sums[r][v] = hn::MulAdd(value, weights[v], sums[r][v]); });
    });
  }
  repeat<kVectors>([&](int v) HWY_ATTR {
    repeat<kRows>([&](int r) HWY_ATTR { store(sums[r][v], c[v] + r * p.c_row_stride); });
  });
}

// The rows from `first` to `last`, in tiles that are as wide as fit.
template <int kRows, int kVectors>
void gemm_rows(const Gemm& p, int first, int last, int column = 0) {
  for (; column + kVectors * kLanes <= p.columns; column += kVectors * kLanes) {
    for (int row = first; row < last; row += kRows) gemm_tile<kRows, kVectors>(p, row, column);
  }
  if constexpr (kVectors * kLanes > kMaxLanes) gemm_rows<kRows, kMaxLanes / kLanes>(p, first, last, column);
}

// Lambert's continued fraction, which is within 1e-4 of tanh up to where it reaches 1.
HWY_INLINE Floats tanh(Floats x) {
  x = hn::Min(hn::Max(x, all(-4.97F)), all(4.97F));
  const Floats s = hn::Mul(x, x);
  const Floats above = hn::MulAdd(hn::MulAdd(hn::Add(s, all(378)), s, all(17325)), s, all(135135));
  const Floats below =
      hn::MulAdd(hn::MulAdd(hn::MulAdd(s, all(28), all(3150)), s, all(62370)), s, all(135135));
  return hn::Div(hn::Mul(x, above), below);
}

HWY_INLINE Floats logistic(Floats x) { return hn::MulAdd(tanh(hn::Mul(x, all(0.5F))), all(0.5F), all(0.5F)); }
HWY_INLINE Floats logistic_slope(Floats y) { return hn::NegMulAdd(y, y, y); }
HWY_INLINE Floats tanh_slope(Floats y) { return hn::NegMulAdd(y, y, all(1)); }

HWY_INLINE Floats span_hidden(const float* begin, const float* end, const float* width) {
  return hn::Max(hn::Add(hn::Add(load(begin), load(end)), load(width)), hn::Zero(kFloats));
}

}  // namespace

// Six rows of sums, with B's vectors and one of A's, fill 16 registers, or 32 on AVX-512. Fewer rows take
// wider tiles, so that there are still enough sums to hide the latency of each.
void run_gemm(const Gemm& p) {
  constexpr int kVectors = kLanes == 16 ? 4 : 2;
  constexpr int kRowsInCache = 96;
  int row = 0;
  for (const int whole = p.rows / 6 * 6; row < whole; row = std::min(row + kRowsInCache, whole))
    gemm_rows<6, kVectors>(p, row, std::min(row + kRowsInCache, whole));
  for (; row + 2 <= p.rows; row += 2) gemm_rows<2, 4>(p, row, row + 2);
  if (row < p.rows) gemm_rows<1, 8>(p, row, row + 1);
}

void run_lstm_forward(const LstmStep& step, const float* recurrent, float* hidden) {
  const int size = step.size;
  for (int i = 0; i < 3 * size; i += kLanes)
    store(logistic(hn::Add(load(step.gates + i), load(recurrent + i))), step.gates + i);
  for (int i = 0; i < size; i += kLanes) {
    float* gates = step.gates + i;
    const Floats candidate = tanh(hn::Add(load(gates + 3 * size), load(recurrent + 3 * size + i)));
    store(candidate, gates + 3 * size);
    const Floats cell =
        hn::MulAdd(load(gates), candidate, hn::Mul(load(gates + size), load(step.previous_cell + i)));
    store(cell, step.cell + i);
    store(hn::Mul(load(gates + 2 * size), tanh(cell)), hidden + i);
  }
}

void run_lstm_backward(const LstmStep& step, const float* hidden_gradient, float* cell_gradient) {
  const int size = step.size;
  for (int i = 0; i < size; i += kLanes) {
    float* gates = step.gates + i;
    const Floats input = load(gates);
    const Floats forget = load(gates + size);
    const Floats output = load(gates + 2 * size);
    const Floats candidate = load(gates + 3 * size);
    const Floats cell_tanh = tanh(load(step.cell + i));
    const Floats hidden = load(hidden_gradient + i);
    const Floats cell = hn::MulAdd(hn::Mul(hidden, output), tanh_slope(cell_tanh), load(cell_gradient + i));
    store(hn::Mul(hn::Mul(cell, candidate), logistic_slope(input)), gates);
    store(hn::Mul(hn::Mul(cell, load(step.previous_cell + i)), logistic_slope(forget)), gates + size);
    store(hn::Mul(hn::Mul(hidden, cell_tanh), logistic_slope(output)), gates + 2 * size);
    store(hn::Mul(hn::Mul(cell, input), tanh_slope(candidate)), gates + 3 * size);
    store(hn::Mul(cell, forget), cell_gradient + i);
  }
}

void run_span_logits(const SpanTerms<const float>& first, int size, int stride, int count, float scale,
                     float* logits) {
  for (ptrdiff_t span = 0; span < count; ++span) {
    const float* begin = first.begin + span * stride;
    const float* end = first.end + span * stride;
    Floats total = hn::Zero(kFloats);
    for (int i = 0; i < size; i += kLanes)
      total = hn::MulAdd(span_hidden(begin + i, end + i, first.width + i), load(first.logit + i), total);
    logits[span] += scale * hn::GetLane(hn::SumOfLanes(kFloats, total));
  }
}

void run_span_gradient(const SpanTerms<const float>& span, int size, float logit_gradient,
                       const SpanTerms<float>& gradient) {
  for (int i = 0; i < size; i += kLanes) {
    const Floats hidden = span_hidden(span.begin + i, span.end + i, span.width + i);
    const Floats passed = hn::IfThenElseZero(hn::Gt(hidden, hn::Zero(kFloats)),
                                             hn::Mul(load(span.logit + i), all(logit_gradient)));
    for (float* term : {gradient.begin, gradient.end, gradient.width})
      store(hn::Add(load(term + i), passed), term + i);
    store(hn::MulAdd(hidden, all(logit_gradient), load(gradient.logit + i)), gradient.logit + i);
  }
}

void run_adam_step(const AdamStep& step) {
  constexpr float kLeastScale = 1e-6F;
  const auto blend = [](Floats old, Floats fresh, float decay)
                         HWY_ATTR { return hn::MulAdd(hn::Sub(old, fresh), all(decay), fresh); };
  for (size_t i = 0; i < step.size; i += kLanes) {
    const Floats gradient = load(step.gradient + i);
    const Floats mean = blend(load(step.mean + i), gradient, AdamStep::kMeanDecay);
    const Floats square = blend(load(step.square + i), hn::Mul(gradient, gradient), AdamStep::kSquareDecay);
    const Floats move = hn::Div(mean, hn::Add(hn::Sqrt(square), all(kLeastScale)));
    store(hn::NegMulAdd(move, all(step.rate), hn::Mul(load(step.weights + i), all(step.keep))),
          step.weights + i);
    store(mean, step.mean + i);
    store(square, step.square + i);
    store(hn::Zero(kFloats), step.gradient + i);
  }
}

}  // namespace graft::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace graft::core {

HWY_EXPORT(run_gemm);
HWY_EXPORT(run_lstm_forward);
HWY_EXPORT(run_lstm_backward);
HWY_EXPORT(run_span_logits);
HWY_EXPORT(run_span_gradient);
HWY_EXPORT(run_adam_step);

void gemm(const Gemm& operands) { HWY_DYNAMIC_DISPATCH(run_gemm)(operands); }

void lstm_forward(const LstmStep& step, const float* recurrent, float* hidden) {
  HWY_DYNAMIC_DISPATCH(run_lstm_forward)(step, recurrent, hidden);
}

void lstm_backward(const LstmStep& step, const float* hidden_gradient, float* cell_gradient) {
  HWY_DYNAMIC_DISPATCH(run_lstm_backward)(step, hidden_gradient, cell_gradient);
}

void add_span_logits(const SpanTerms<const float>& first, int size, int stride, int count, float scale,
                     float* logits) {
  HWY_DYNAMIC_DISPATCH(run_span_logits)(first, size, stride, count, scale, logits);
}

void add_span_gradient(const SpanTerms<const float>& span, int size, float logit_gradient,
                       const SpanTerms<float>& gradient) {
  HWY_DYNAMIC_DISPATCH(run_span_gradient)(span, size, logit_gradient, gradient);
}

void adam_step(const AdamStep& step) { HWY_DYNAMIC_DISPATCH(run_adam_step)(step); }

}  // namespace graft::core
#endif

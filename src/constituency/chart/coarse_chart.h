#pragma once

#include <cstdint>
#include <vector>

#include "base/monitor.h"
#include "base/vectors.h"
#include "constituency/chart/coarse_index.h"
#include "constituency/chart/span_limits.h"
#include "tag/lexicon.h"

namespace graft::core {

// Inside-outside for the coarse grammar over every span: the one cubic step of parsing. Its SIMD vectors run
// across the spans of one width, so each lane does useful work whatever the number of symbols or the sparsity
// of the rules. Reusable, and for one thread at a time.
//
// A symbol over a span has a lower and an upper node, as in `Forest`. A tag's lower inside score is the
// weight of its reading in the lattice, and the other inside scores are
//
//   lower(A, i, j) = sum over k and A -> B C of P(rule) upper(B, i, k) upper(C, k, j)
//   upper(A, i, j) = lower(A, i, j) + sum over A -> B of P(rule) lower(B, i, j)
//
// Outside scores start from 1 / upper(ROOT, 0, n), so that inside times outside is a node's posterior:
//
//   out_lower(B, i, j) = out_upper(B, i, j) + sum over A -> B of P(rule) out_upper(A, i, j)
//   out_upper(B, i, k) = sum over j and A -> B C of P(rule) out_lower(A, i, j) upper(C, k, j)
//                      + sum over h and A -> C B of P(rule) out_lower(A, h, k) upper(C, h, i)
struct CoarseChart {
  // A symbol over a span whose posterior reached the threshold. Scores are in units of the span's power of
  // two, and `inside * outside` is the posterior.
  struct Item {
    int begin;
    int width;
    int symbol;
    bool is_upper;  // see `Forest`
    float inside;
    float outside;
  };

  static size_t bytes_needed(const CoarseGrammar& coarse, int length);

  // Fills `items`, which stays empty if the coarse grammar has no tree for the sentence.
  void run(const CoarseGrammar& coarse, const CoarseIndex& index, const Lattice& lattice, float threshold,
           const Monitor& monitor, const SpanLimits* limits = nullptr);

  int exponent(int begin, int width) const {
    return exponents[static_cast<size_t>(width) * exponent_stride + begin];
  }
  size_t bytes() const { return bytes_held(lower, upper, outside, exponents, items); }

  std::vector<Item> items;
  bool has_tree = false;
  double log_probability = 0;

  // Each score table is laid out by width, then symbol, then the span's first token.
  std::vector<size_t> width_starts;
  AlignedVector<float> lower;
  AlignedVector<float> upper;
  AlignedVector<float> outside;  // the outside scores of the upper nodes
  AlignedVector<int32_t> exponents;
  int exponent_stride = 0;
  AlignedVector<float> scratch;
};

}  // namespace graft::core

#pragma once

#include <array>
#include <cstdint>

#include "base/table.h"
#include "base/vectors.h"
#include "grammar/skeleton.h"

namespace graft::core {

// An affine map. Its matrix is kept as panels of `kMaxLanes` columns, in the order that a product reads them,
// and its bias follows.
struct Layer {
  int inputs = 0;
  int outputs = 0;  // a multiple of `kMaxLanes`
  size_t start = 0;

  size_t bias() const { return start + static_cast<size_t>(inputs) * outputs; }
  size_t end() const { return bias() + outputs; }
};

// Where each weight of a guide is.
struct GuideLayout {
  static constexpr int kDepth = 2;
  static constexpr int kGates = 4;
  static constexpr int kWidthClasses = 12;

  struct Lstm {
    Layer input;
    Layer recurrent;
  };

  GuideLayout(int units, const Skeleton& skeleton);

  static int width_class(int width);

  int size;       // of a word's vector, and of each direction's state
  int span_size;  // of a span's hidden vector
  // A span's labels are its lower symbol, and then the phrase that a unary rule puts over it, or `no_upper`.
  int first_upper;
  int no_upper;

  std::array<std::array<Lstm, 2>, kDepth> lstms;  // by depth, then leftward and rightward
  Layer fence;    // from the states at a gap between words, to its terms as a span's begin and as its end
  Layer labels;   // from a span's hidden vector
  size_t widths;  // a term for each class of width
  size_t existence;
  size_t weight_count;
};

// A small network that reads a whole sentence and says which spans are nodes of its binarised tree, and with
// which symbols. It prunes for the grammars, and then votes with them.
struct Guide {
  static constexpr int kLargestSize = 1024;
  static constexpr float kLargestMargin = 1000;

  int size = 0;
  Table<uint32_t> features;  // sorted hashes
  Table<int8_t> embeddings;  // a row for each feature
  float embedding_scale = 0;
  Table<float> weights;
  float margin = 0;  // how far under the best tree's score an item may be

  void validate(const Skeleton& skeleton) const;
};

float mean_margin(gsl::span<const Guide> guides);

}  // namespace graft::core

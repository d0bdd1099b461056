#include "grammar/guide.h"

#include <bit>

#include "base/error.h"

namespace graft::core {

GuideLayout::GuideLayout(int units, const Skeleton& skeleton)
    : size(units),
      span_size(std::min(2 * units, std::max(units, 128))),
      first_upper(skeleton.symbol_count()),
      no_upper(first_upper + skeleton.first_intermediate) {
  size_t used = 0;
  const auto add = [&](int inputs, int outputs) {
    const Layer layer{inputs, padded(outputs), used};
    used = layer.end();
    return layer;
  };
  for (int depth = 0; depth < kDepth; ++depth) {
    for (Lstm& lstm : lstms[depth])
      lstm = {add(depth == 0 ? size : 2 * size, kGates * size), add(size, kGates * size)};
  }
  fence = add(2 * size, 2 * span_size);
  labels = add(span_size, no_upper + 1);
  widths = used;
  existence = widths + static_cast<size_t>(kWidthClasses) * span_size;
  weight_count = existence + span_size;
}

// One class each up to 6, and then one for each doubling.
int GuideLayout::width_class(int width) {
  return width <= 6 ? width - 1
                    : std::min(kWidthClasses - 1, 3 + static_cast<int>(std::bit_width(unsigned(width))));
}

void Guide::validate(const Skeleton& skeleton) const {
  constexpr float kLargestNumber = 1e3F;
  require_valid(size > 0 && size <= kLargestSize && size % kMaxLanes == 0, "guide size");
  require_valid(std::ranges::is_sorted(features) && embeddings.size() == features.size() * size,
                "guide features");
  require_valid(weights.size() == GuideLayout(size, skeleton).weight_count &&
                    all_within(weights, -kLargestNumber, kLargestNumber),
                "guide weights");
  require_valid(
      embedding_scale >= 0 && embedding_scale <= kLargestNumber && margin >= 0 && margin <= kLargestMargin,
      "guide scales");
}

float mean_margin(gsl::span<const Guide> guides) {
  float sum = 0;
  for (const Guide& guide : guides) sum += guide.margin;
  return sum / static_cast<float>(guides.size());
}

}  // namespace graft::core

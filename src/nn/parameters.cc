#include "nn/parameters.h"

#include <algorithm>
#include <numeric>

#include "nn/kernels.h"

namespace graft::core {

void LearnedParameters::Entry::step(size_t first, size_t count, float rate, float keep) {
  adam_step({&values[first], &gradient[first], &mean[first], &square[first], count, rate, keep});
}

Parameter LearnedParameters::get(const std::string& name, const Shape& shape, double bound) {
  const AlignedVector<float> zeros(std::accumulate(shape.begin(), shape.end(), size_t{1}, std::multiplies()));
  Entry& entry = entries_.emplace_back(Entry{name, shape, zeros, zeros, zeros, zeros});
  if (bound > 0)
    std::ranges::generate(entry.values,
                          [&] { return static_cast<float>((2 * random_.uniform() - 1) * bound); });
  return {entry.values.data(), entry.gradient.data()};
}

void LearnedParameters::step(float rate, float keep) {
  for (Entry& entry : entries_) entry.step(0, entry.values.size(), rate, keep);
}

Tensors LearnedParameters::snapshot() const {
  Tensors tensors;
  for (const Entry& entry : entries_)
    tensors.add(
        {entry.name, entry.shape, Table<float>(std::vector(entry.values.begin(), entry.values.end()))});
  return tensors;
}

void LearnedParameters::transfer(Archive& archive) {
  for (Entry& entry : entries_) archive(entry.values, entry.mean, entry.square);
}

}  // namespace graft::core

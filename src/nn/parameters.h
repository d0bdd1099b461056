#pragma once

#include <deque>

#include "base/archive.h"
#include "base/random.h"
#include "base/vectors.h"
#include "nn/tensor.h"

namespace graft::core {

// A layer's view of one of its tensors.
struct Parameter {
  const float* values = nullptr;
  float* gradient = nullptr;  // null unless the layer is being trained
};

// Where layers get their tensors. A layer asks for them by name and shape in its constructor, so the one
// definition of a network serves both loading and training.
class ParameterSource {
 public:
  virtual ~ParameterSource() = default;
  // A new tensor starts uniform in [-bound, bound].
  virtual Parameter get(const std::string& name, const Shape& shape, double bound) = 0;
};

// The tensors of a model, which must outlive the layers.
class StoredParameters : public ParameterSource {
 public:
  explicit StoredParameters(const Tensors& tensors) : tensors_(tensors) {}

  Parameter get(const std::string& name, const Shape& shape, double /*bound*/) override {
    return {tensors_.values<float>(name, shape).data()};
  }

 private:
  const Tensors& tensors_;
};

// New tensors, with their gradients and the optimiser's moments.
class LearnedParameters : public ParameterSource {
 public:
  struct Entry {
    std::string name;
    Shape shape;
    AlignedVector<float> values;
    AlignedVector<float> gradient;
    AlignedVector<float> mean;
    AlignedVector<float> square;

    // A step of Adam on `count` values from `first`. `keep` is the share of each that weight decay leaves.
    void step(size_t first, size_t count, float rate, float keep);
  };

  explicit LearnedParameters(Random& random) : random_(random) {}

  Parameter get(const std::string& name, const Shape& shape, double bound) override;

  std::deque<Entry>& entries() { return entries_; }
  const std::deque<Entry>& entries() const { return entries_; }
  // A step of Adam on every value.
  void step(float rate, float keep);
  // A copy of the values as they are now.
  Tensors snapshot() const;

  void transfer(Archive& archive);

 private:
  Random& random_;
  std::deque<Entry> entries_;  // a deque, because layers point into the entries
};

}  // namespace graft::core

#include "nn/tensor.h"

#include <cmath>

#include "base/error.h"
#include "base/strings.h"

namespace graft::core {

void Tensors::add(Tensor tensor) {
  constexpr float kLargestNumber = 1e3F;
  double count = 1;
  for (const int length : tensor.shape) count *= length < 0 ? NAN : static_cast<double>(length);
  const auto size =
      std::visit([](const auto& table) { return static_cast<double>(table.size()); }, tensor.values);
  const auto* floats = std::get_if<Table<float>>(&tensor.values);
  const bool is_bounded = tensor.scale >= 0 && tensor.scale <= kLargestNumber &&
                          (floats == nullptr || all_within(*floats, -kLargestNumber, kLargestNumber));
  if (count != size || !is_bounded) refuse(tensor.name);
  tensors_.push_back(std::move(tensor));
}

const Tensor& Tensors::find(std::string_view name) const {
  const auto found = std::ranges::find(tensors_, name, &Tensor::name);
  if (found == tensors_.end()) refuse(name);
  return *found;
}

int Tensors::dimension(std::string_view name, int axis) const {
  const Shape& shape = find(name).shape;
  if (axis >= size_of(shape)) refuse(name);
  return shape[axis];
}

void Tensors::refuse(std::string_view name) {
  fail(Fault::model, "the model is inconsistent: bad tensor '{}'", excerpt(name));
}

}  // namespace graft::core

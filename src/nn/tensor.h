#pragma once

#include <cstdint>
#include <string>
#include <variant>

#include "base/table.h"

namespace graft::core {

struct PartReader;
struct PartWriter;

using Shape = std::vector<int>;

// An immutable array of numbers with a name, a shape and a type.
struct Tensor {
  std::string name;
  Shape shape;
  std::variant<Table<float>, Table<int8_t>, Table<uint32_t>> values;
  float scale = 1;  // turns a quantised value into a real one
};

// All the weights of one encoder or head. Each accessor fails, naming the tensor, if the model's is missing
// or is not as the caller expects.
class Tensors {
 public:
  // Fails if the tensor's values do not fill its shape, or are too large to compute with.
  void add(Tensor tensor);

  const std::vector<Tensor>& all() const { return tensors_; }
  const Tensor& find(std::string_view name) const;
  int dimension(std::string_view name, int axis) const;

  template <class T>
  const Table<T>& values(std::string_view name, const Shape& shape) const {
    const Tensor& tensor = find(name);
    if (tensor.shape != shape || !std::holds_alternative<Table<T>>(tensor.values)) refuse(name);
    return std::get<Table<T>>(tensor.values);
  }

  // The part of a model file that holds them.
  static Tensors load(const PartReader& in);
  void save(PartWriter& out) const;

 private:
  [[noreturn]] static void refuse(std::string_view name);

  std::vector<Tensor> tensors_;
};

}  // namespace graft::core

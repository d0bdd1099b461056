#include "component/model_part.h"
#include "nn/tensor.capnp.h"
#include "nn/tensor.h"

namespace graft::core {
namespace {

using FileType = schema::Tensor::Type;

constexpr FileType file_type(const Table<float>& /*values*/) { return FileType::FLOAT32; }
constexpr FileType file_type(const Table<int8_t>& /*values*/) { return FileType::INT8; }
constexpr FileType file_type(const Table<uint32_t>& /*values*/) { return FileType::UINT32; }

decltype(Tensor::values) read_values(schema::Tensor::Reader in, const TableLoader& loader) {
  switch (in.getType()) {
    case FileType::FLOAT32:
      return loader.blob<float>(in.getData());
    case FileType::INT8:
      return loader.blob<int8_t>(in.getData());
    case FileType::UINT32:
      return loader.blob<uint32_t>(in.getData());
  }
  fail(Fault::model, "the model has a type of tensor that this Graft does not know; use a newer Graft");
}

}  // namespace

Tensors Tensors::load(const PartReader& in) {
  Tensors tensors;
  for (const auto tensor : in.part.getAs<schema::Tensors>().getTensors()) {
    const Table<int> shape = in.loader.table<int>(tensor.getShape());
    tensors.add({tensor.getName(), Shape(shape.begin(), shape.end()), read_values(tensor, in.loader),
                 tensor.getScale()});
  }
  return tensors;
}

void Tensors::save(PartWriter& out) const {
  auto saved = out.part.initAs<schema::Tensors>().initTensors(size_of(tensors_));
  for (unsigned i = 0; i < saved.size(); ++i) {
    const Tensor& tensor = tensors_[i];
    saved[i].setName(tensor.name);
    saved[i].setShape({tensor.shape.data(), tensor.shape.size()});
    saved[i].setScale(tensor.scale);
    std::visit(
        [&](const auto& values) {
          saved[i].setType(file_type(values));
          saved[i].setData(list(values).asBytes());
        },
        tensor.values);
  }
}

}  // namespace graft::core

#pragma once

#include "component/component.h"
#include "component/workspace_pool.h"
#include "nn/encoders/bilstm/bilstm.h"

namespace graft::core {

// Gives each word a vector that has seen its whole sentence. A word's input is the sum of the embeddings of
// its features. The heads that follow this component all read its one result.
//
// Besides those of the `BiLstm`, its tensors are "features", the sorted hashes that have an embedding, and
// "embeddings", a row of 8-bit numbers for each.
class BiLstmEncoder : public Component {
 public:
  static const ComponentType kType;
  static constexpr int kLargestSize = 1024;

  explicit BiLstmEncoder(Tensors tensors);

  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override { tensors_.save(out); }
  void connect(Wiring& wiring) const override { wiring.encoding_size = bilstm_.output_size(); }
  void annotate(Batch batch, const Call& call) const override;
  bool serves_scoring() const override { return false; }

  // Sets the encoding of each task. The longest sentence must come first.
  void encode(gsl::span<Task* const> tasks, const Monitor& monitor) const;

 private:
  struct Workspace {
    BiLstm::Workspace bilstm;
    std::vector<uint32_t> features;

    size_t bytes() const { return bilstm.lstm.bytes() + bytes_held(bilstm.below.values); }
  };

  void embed(gsl::span<const uint32_t> features, float* vector) const;

  Tensors tensors_;
  int size_;
  Table<uint32_t> features_;
  Table<int8_t> embeddings_;
  float embedding_scale_;
  BiLstm bilstm_;
  WorkspacePool<Workspace> workspaces_;
};

}  // namespace graft::core

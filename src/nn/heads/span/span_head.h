#pragma once

#include "component/component.h"
#include "nn/heads/span/span_layers.h"

namespace graft::core {

// Reads the latest encoder's output, and hands each task its `SpanScores`. What the labels mean is up to the
// chart that reads them.
class SpanHead : public Component {
 public:
  static const ComponentType kType;

  explicit SpanHead(Tensors tensors);

  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override { tensors_.save(out); }
  void connect(Wiring& wiring) const override;
  void annotate(Batch batch, const Call& call) const override;
  bool serves_scoring() const override { return false; }

 private:
  Tensors tensors_;
  SpanLayers layers_;
};

}  // namespace graft::core

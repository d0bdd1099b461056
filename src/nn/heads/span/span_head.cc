#include "nn/heads/span/span_head.h"

#include "platform/float_mode.h"

namespace graft::core {
namespace {

class SentenceSpanScores : public SpanScores {
 public:
  SentenceSpanScores(const SpanLayers& layers, const Encoding& encoding)
      : layers_(layers), length_(encoding.length) {
    layers.find_gaps((*encoding.batch)[encoding.first_row], length_ + 2, gaps_);
  }

  void add_logits(int width, float scale, float* logits) const override {
    add_span_logits(layers_.terms(gaps_, 0, width), layers_.hidden_size, gaps_.columns, length_ - width + 1,
                    scale, logits);
  }

  // The spans go through in blocks, so that their hidden vectors take little memory however many there are.
  void add_label_logits(gsl::span<const Span> spans, float scale, Matrix& logits) const override {
    constexpr size_t kSpansInBlock = 96;
    Matrix hidden;
    Matrix own;
    for (size_t first = 0; first < spans.size(); first += kSpansInBlock) {
      layers_.score_labels(gaps_, spans.subspan(first, std::min(kSpansInBlock, spans.size() - first)), hidden,
                           own);
      float* sums = logits[static_cast<int>(first)];
      for (size_t i = 0, size = own.size(); i < size; ++i) sums[i] += scale * own.values[i];
    }
  }

 private:
  const SpanLayers& layers_;
  int length_;
  Matrix gaps_;
};

SpanLayers stored_span_layers(const Tensors& tensors) {
  constexpr int kLargestSize = 1 << 16;
  const int inputs = tensors.dimension("gap.weight", 1);
  const int hidden = tensors.dimension("logit", 0);
  const int labels = tensors.dimension("labels.bias", 0);
  for (const int size : {inputs, hidden, labels})
    require_valid(size > 0 && size <= kLargestSize && size % kMaxLanes == 0, "span head size");
  StoredParameters source(tensors);
  return {source, inputs, hidden, labels};
}

std::shared_ptr<const Component> load_span_head(const PartReader& in) {
  return std::make_shared<SpanHead>(Tensors::load(in));
}

}  // namespace

const ComponentType SpanHead::kType{"span-head", load_span_head};

SpanHead::SpanHead(Tensors tensors) : tensors_(std::move(tensors)), layers_(stored_span_layers(tensors_)) {}

void SpanHead::connect(Wiring& wiring) const {
  require_valid(wiring.encoding_size == layers_.gap.inputs(), "encoder for a span head");
  wiring.span_label_counts.push_back(layers_.labels.outputs());
}

void SpanHead::annotate(Batch batch, const Call& /*call*/) const {
  const FlushDenormals flush;
  for_each_task(batch, [&](Task& task) {
    if (task.is_to_be_parsed())
      task.span_scores.push_back(std::make_unique<SentenceSpanScores>(layers_, task.encoding));
  });
}

}  // namespace graft::core

#include "nn/encoders/bilstm/bilstm_encoder.h"

#include "nn/encoders/bilstm/word_features.h"
#include "platform/float_mode.h"

namespace graft::core {
namespace {

int checked_encoder_size(const Tensors& tensors) {
  const int size = tensors.dimension("embeddings", 1);
  require_valid(size > 0 && size <= BiLstmEncoder::kLargestSize && size % kMaxLanes == 0, "encoder size");
  return size;
}

BiLstm stored_bilstm(const Tensors& tensors, int size) {
  StoredParameters source(tensors);
  return {source, size};
}

std::shared_ptr<const Component> load_bilstm_encoder(const PartReader& in) {
  return std::make_shared<BiLstmEncoder>(Tensors::load(in));
}

}  // namespace

const ComponentType BiLstmEncoder::kType{"bilstm-encoder", load_bilstm_encoder};

BiLstmEncoder::BiLstmEncoder(Tensors tensors)
    : tensors_(std::move(tensors)),
      size_(checked_encoder_size(tensors_)),
      features_(tensors_.values<uint32_t>("features", {tensors_.dimension("features", 0)})),
      embeddings_(tensors_.values<int8_t>("embeddings", {size_of(features_), size_})),
      embedding_scale_(tensors_.find("embeddings").scale),
      bilstm_(stored_bilstm(tensors_, size_)) {
  require_valid(std::ranges::is_sorted(features_), "encoder features");
}

void BiLstmEncoder::annotate(Batch batch, const Call& call) const {
  std::vector<Task*> tasks;
  for (Task& task : batch) {
    if (task.is_to_be_parsed()) tasks.push_back(&task);
  }
  std::ranges::sort(tasks, std::greater(), [](const Task* task) { return task->input.words().size(); });
  if (!tasks.empty()) encode(tasks, call.monitor);
}

void BiLstmEncoder::encode(gsl::span<Task* const> tasks, const Monitor& monitor) const {
  const FlushDenormals flush;
  const WorkspacePool<Workspace>::Lease workspace(workspaces_);
  Sequences sequences;
  for (const Task* task : tasks) sequences.add(size_of(task->input.words()) + 2);

  const auto values = std::make_shared<Matrix>();
  values->resize(sequences.total_rows(), size_);
  int row = 0;
  for (const Task* task : tasks) {
    embed({&kSentenceStart, 1}, (*values)[row++]);
    for (const std::string& spelling : canonical_spellings(task->input.words())) {
      workspace->features.clear();
      add_word_features(spelling, workspace->features);
      embed(workspace->features, (*values)[row++]);
    }
    embed({&kSentenceEnd, 1}, (*values)[row++]);
  }
  bilstm_.forward(sequences, *values, workspace->bilstm, monitor);
  for (int i = 0; i < size_of(tasks); ++i)
    tasks[i]->encoding = {values, sequences.first_row(i), sequences.rows(i) - 2};
}

// A word has so few features that the sum of their 8-bit embeddings fits in 16 bits.
void BiLstmEncoder::embed(gsl::span<const uint32_t> features, float* vector) const {
  const int size = size_;
  std::array<int16_t, kLargestSize> sums;
  std::fill_n(sums.begin(), size, 0);
  for (const uint32_t feature : features) {
    const uint32_t* found = std::ranges::lower_bound(features_, feature);
    if (found == features_.end() || *found != feature) continue;
    const int8_t* embedding = &embeddings_[(found - features_.begin()) * size];
    for (int unit = 0; unit < size; ++unit) sums[unit] = static_cast<int16_t>(sums[unit] + embedding[unit]);
  }
  const float scale = embedding_scale_;
  for (int unit = 0; unit < size; ++unit) vector[unit] = scale * static_cast<float>(sums[unit]);
}

}  // namespace graft::core

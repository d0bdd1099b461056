#include "pipeline/presets.h"

#include <array>

#include "pipeline/call_options.h"

namespace graft::core {
namespace {

struct PresetRow {
  std::string_view key;
  const char* fast;
  const char* balanced;
  const char* accurate;
};

constexpr auto kPresetRows = std::to_array<PresetRow>({
    {"method", "latent", "sr-tsg", "sr-tsg"},
    {"members", "1", "1", "2"},
    {"max-cycles", "4", "5", "6"},
    {"sweeps", "0", "30", "30"},
    {"guide", "auto", "auto", "auto"},
    {"guide-size", "48", "96", "128"},
    {"guide-epochs", "5", "7", "10"},
    {"guide-recall", "0.98", "0.99", "0.995"},
});

}  // namespace

const char* preset_value(std::string_view preset, std::string_view key) {
  for (const PresetRow& row : kPresetRows) {
    if (row.key != key) continue;
    if (preset == "fast") return row.fast;
    if (preset == "balanced") return row.balanced;
    if (preset == "accurate") return row.accurate;
  }
  return nullptr;
}

gsl::span<const std::string_view> preset_names() {
  static constexpr auto kNames = std::to_array<std::string_view>({"fast", "balanced", "accurate", "none"});
  return kNames;
}

std::string_view preset_of(const Options& options) {
  if (const std::string* given = options.find("preset")) return *given;
  return options.find("method") != nullptr ? "none" : TrainOptions().preset;
}

Options with_preset(const Options& options) {
  const std::string_view preset = preset_of(options);
  Options filled = options;
  filled.put("preset", preset);
  for (const PresetRow& row : kPresetRows) {
    const char* tuned = preset_value(preset, row.key);
    if (tuned != nullptr && options.find(row.key) == nullptr) filled.put(row.key, tuned);
  }
  return filled;
}

}  // namespace graft::core

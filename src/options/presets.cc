#include "options/presets.h"

#include <array>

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

}  // namespace graft::core

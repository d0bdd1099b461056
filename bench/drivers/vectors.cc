// Preloaded into a process, holds Highway to the target that BENCH_VECTORS names. If the processor lacks it,
// the process ends with status 3.
#include <hwy/targets.h>

#include <cstdlib>
#include <string_view>

namespace {

[[gnu::constructor]] void choose_target() {
  const char* given = std::getenv("BENCH_VECTORS");
  const std::string_view name = given == nullptr ? "" : given;
  constexpr int64_t kScalar = HWY_SCALAR | HWY_EMU128;
  const int64_t wanted = name == "AVX-512" ? HWY_AVX3 : name == "AVX2" ? HWY_AVX2 : kScalar;
  if (wanted != kScalar && (hwy::SupportedTargets() & wanted) == 0) std::_Exit(3);
  hwy::SetSupportedTargetsForTest(wanted);
}

}  // namespace

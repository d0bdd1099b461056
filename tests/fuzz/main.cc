#include <cstdint>
#include <cstdlib>

#include "targets.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t length) {
  static const char* const target = std::getenv("GRAFT_FUZZ_TARGET");
  graft::core::run_fuzz_target(target == nullptr ? "" : target,
                               {reinterpret_cast<const char*>(bytes), length});
  return 0;
}

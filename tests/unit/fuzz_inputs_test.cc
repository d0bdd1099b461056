#include <filesystem>

#include "../fuzz/targets.h"
#include "platform/files.h"
#include "support.h"

namespace graft::core {
namespace {

TEST_CASE("the fuzzer's seeds and findings break no invariant") {
  int inputs = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(GRAFT_FUZZ_INPUTS)) {
    if (!entry.is_regular_file()) continue;
    INFO(entry.path().string());
    CHECK_NOTHROW(run_fuzz_target(entry.path().parent_path().filename().string(), read_file(entry.path())));
    ++inputs;
  }
  CHECK(inputs >= 7);
}

}  // namespace
}  // namespace graft::core

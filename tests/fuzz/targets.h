#pragma once

#include <string_view>

namespace graft::core {

// Gives `input` to the part of the library that `target` names, which is a folder of tests/fuzz/inputs. A
// refusal is no failure. A broken invariant throws something other than `Error`.
void run_fuzz_target(std::string_view target, std::string_view input);

}  // namespace graft::core

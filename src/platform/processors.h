#pragma once

#include <optional>
#include <string>

namespace graft::core {

// The thread count that the option "threads" stands for: 0 is one for each core that the process may use.
int resolve_threads(int requested);

// How many processors' time the control groups of this process allow it, rounded up, or nothing if they set
// no limit. `root` is where the file system starts, which is "" but in a test.
std::optional<int> processor_quota(const std::string& root);

}  // namespace graft::core

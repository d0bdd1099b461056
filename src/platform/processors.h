#pragma once

namespace graft::core {

// The thread count that the option "threads" stands for: 0 is one for each core that the process may use.
int resolve_threads(int requested);

}  // namespace graft::core

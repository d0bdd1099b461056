#pragma once

namespace graft::core {

// Asks the allocator to give its free pages back to the system, as glibc would otherwise keep them for each
// thread. It visits the host's whole heap, so call it only after work that was slow anyway.
void return_free_memory();

}  // namespace graft::core

#pragma once

#include <functional>

#include "base/monitor.h"

namespace graft::core {

// Runs long tasks side by side, each with a monitor of its own, while the calling thread passes their
// progress and warnings to `monitor`. `noun` names a task in the progress.
void supervise(int threads, int count, const char* noun, const Monitor& monitor,
               const std::function<void(int index, const Monitor&)>& task);

}  // namespace graft::core

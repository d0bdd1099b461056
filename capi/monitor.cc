#include "boundary.h"
#include "handles.h"

using namespace graft::capi;
using namespace graft::core;

Monitor graft::capi::monitor_of(const graft_monitor* monitor) {
  if (monitor == nullptr) return {};
  Monitor result{.cancelled = &monitor->cancelled};
  if (monitor->on_progress != nullptr) {
    result.on_progress = [monitor](const std::string& stage, double fraction) {
      return monitor->on_progress(monitor->progress_data, printable(stage).c_str(), fraction) == 0;
    };
  }
  if (monitor->on_warning != nullptr) {
    result.on_warning = [monitor](const std::string& message) {
      monitor->on_warning(monitor->warning_data, printable(message).c_str());
    };
  }
  result.check_cancelled();
  return result;
}

graft_status graft_monitor_new(graft_monitor** monitor, graft_error** error) {
  return create(monitor, "monitor", error, [] { return graft_monitor(); });
}

graft_status graft_monitor_on_progress(graft_monitor* monitor, graft_progress_callback callback,
                                       void* user_data, graft_error** error) {
  return guard(error, [&] {
    required(monitor, "monitor")->on_progress = callback;
    monitor->progress_data = user_data;
  });
}

graft_status graft_monitor_on_warning(graft_monitor* monitor, graft_warning_callback callback,
                                      void* user_data, graft_error** error) {
  return guard(error, [&] {
    required(monitor, "monitor")->on_warning = callback;
    monitor->warning_data = user_data;
  });
}

graft_status graft_monitor_cancel(graft_monitor* monitor) {
  static_assert(std::atomic<bool>::is_always_lock_free, "a signal handler may call this");
  if (monitor == nullptr) return GRAFT_INVALID_ARGUMENT;
  monitor->cancelled = true;
  return GRAFT_OK;
}

void graft_monitor_free(graft_monitor* monitor) { delete monitor; }

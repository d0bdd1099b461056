#include "base/supervise.h"

#include <algorithm>
#include <future>
#include <gsl/util>
#include <mutex>
#include <numeric>
#include <vector>

#include "base/parallel.h"

namespace graft::core {
namespace {

void run_in_turn(int count, const char* noun, const Monitor& monitor,
                 const std::function<void(int index, const Monitor&)>& task) {
  for (int index = 0; index < count; ++index) {
    Monitor own = monitor;
    own.on_progress = [&](const std::string& stage, double fraction) {
      monitor.report(fmt::format("{} {} of {}: {}", noun, index + 1, count, stage),
                     (index + fraction) / count);
      return true;
    };
    task(index, own);
  }
}

}  // namespace

void supervise(int threads, int count, const char* noun, const Monitor& monitor,
               const std::function<void(int index, const Monitor&)>& task) {
  if (count == 1) return task(0, monitor);
  if (threads == 1) return run_in_turn(count, noun, monitor, task);
  std::mutex mutex;
  std::vector<double> fractions(count);
  std::vector<std::string> stages(count);
  std::vector<std::string> warnings;
  std::atomic<bool> stopped = false;
  std::exception_ptr first_failure;

  const auto run = [&](int index, int) {
    const auto on_progress = [&, index](const std::string& stage, double fraction) {
      const std::lock_guard lock(mutex);
      stages[index] = stage;
      fractions[index] = fraction;
      return true;
    };
    const auto on_warning = [&](const std::string& message) {
      const std::lock_guard lock(mutex);
      warnings.push_back(message);
    };
    try {
      task(index, {on_progress, on_warning, &stopped});
      on_progress("", 1);
    } catch (...) {
      if (!stopped.exchange(true)) first_failure = std::current_exception();
    }
  };
  std::future<void> done;
  try {
    done = std::async(std::launch::async, [&] { parallel_for(threads, count, run); });
  } catch (const std::system_error&) {
    return run_in_turn(count, noun, monitor, task);  // the host can start no more threads
  }
  const auto stop = gsl::finally([&] { stopped = true; });  // runs before `done` waits for the tasks

  for (bool finished = false; !finished;) {
    finished = done.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
    std::unique_lock lock(mutex);
    const std::vector<std::string> messages = std::exchange(warnings, {});
    const auto shown = std::ranges::find_if(stages, [](const std::string& stage) { return !stage.empty(); });
    const std::string stage = shown == stages.end() ? ""
                                                    : fmt::format("{} {} of {}: {}", noun,
                                                                  shown - stages.begin() + 1, count, *shown);
    const double fraction = std::accumulate(fractions.begin(), fractions.end(), 0.0) / count;
    lock.unlock();
    for (const std::string& message : messages) monitor.warn(message);
    stage.empty() ? monitor.check_cancelled() : monitor.report(stage, fraction);
  }
  done.get();
  if (first_failure) std::rethrow_exception(first_failure);
}

}  // namespace graft::core

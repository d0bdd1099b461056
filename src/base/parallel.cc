#include "base/parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace graft::core {

void parallel_for(int threads, int count, const IndexedWork& task) {
  std::atomic<int> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  const auto work = [&](int worker) {
    try {
      for (int index = next++; index < count && !failed; index = next++) task(index, worker);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  };

  std::vector<std::thread> helpers;
  try {
    for (int worker = 1; worker < std::min(threads, count); ++worker) helpers.emplace_back(work, worker);
  } catch (const std::exception&) {
    // The host is out of threads or memory: those that did start do all the work.
  }
  work(0);
  for (std::thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
}

void parallel_reduce(int threads, int count, const IndexedWork& task, const IndexedWork& combine) {
  std::mutex mutex;
  std::condition_variable changed;
  int turn = 0;
  bool abandoned = false;
  parallel_for(threads, count, [&](int index, int worker) {
    try {
      task(index, worker);
      std::unique_lock lock(mutex);
      changed.wait(lock, [&] { return turn == index || abandoned; });
      if (!abandoned) combine(index, worker);
      ++turn;
    } catch (...) {
      const std::lock_guard lock(mutex);
      abandoned = true;
      changed.notify_all();
      throw;
    }
    changed.notify_all();
  });
}

std::vector<double> sum_in_shards(int threads, int shards, int size,
                                  const std::function<void(int shard, std::vector<double>& sums)>& fill) {
  std::vector<double> total(size);
  std::vector<std::vector<double>> own(threads);
  parallel_reduce(
      threads, shards,
      [&](int shard, int worker) {
        own[worker].assign(size, 0);
        fill(shard, own[worker]);
      },
      [&](int, int worker) { std::ranges::transform(total, own[worker], total.begin(), std::plus()); });
  return total;
}

}  // namespace graft::core

#pragma once

#include <functional>
#include <vector>

namespace graft::core {

using IndexedWork = std::function<void(int index, int worker)>;

// Runs `task` for each index in [0, count), started in order, on up to `threads` workers. Worker 0 is the
// calling thread, and no thread outlives the call. The first exception stops the rest and is rethrown.
void parallel_for(int threads, int count, const IndexedWork& task);

// As `parallel_for`, and each task's worker then runs `combine`, alone and in index order, so that a
// floating-point sum does not depend on the number of threads.
void parallel_reduce(int threads, int count, const IndexedWork& task, const IndexedWork& combine);

// The sum of the `size` numbers that `fill` gives for each shard, from zeros, added in order of shard.
std::vector<double> sum_in_shards(int threads, int shards, int size,
                                  const std::function<void(int shard, std::vector<double>& sums)>& fill);

}  // namespace graft::core

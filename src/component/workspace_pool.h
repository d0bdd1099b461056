#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "platform/memory.h"

namespace graft::core {

// Reusable buffers for the calls that are using a component. They belong to the component and not to threads,
// which in a host may be many and short-lived. A `Workspace` has a method `bytes`.
template <class Workspace>
class WorkspacePool {
 public:
  // A workspace from the pool, for the length of one scope.
  class Lease {
   public:
    explicit Lease(const WorkspacePool& pool) : pool_(pool) {
      const std::lock_guard lock(pool.mutex_);
      if (pool.idle_.empty()) pool.idle_.push_back(std::make_unique<Workspace>());
      workspace_ = std::move(pool.idle_.back());
      pool.idle_.pop_back();
    }

    ~Lease() {
      if (const size_t bytes = workspace_->bytes(); bytes > kLargestIdleWorkspace) {
        workspace_.reset();  // one long sentence must not hold memory for good
        if (bytes > kLeastTrimmedWorkspace) return_free_memory();
        return;
      }
      const std::lock_guard lock(pool_.mutex_);
      try {
        pool_.idle_.push_back(std::move(workspace_));
      } catch (const std::bad_alloc&) {
        // The workspace is freed instead.
      }
    }

    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;

    Workspace& operator*() const { return *workspace_; }
    Workspace* operator->() const { return workspace_.get(); }

   private:
    const WorkspacePool& pool_;
    std::unique_ptr<Workspace> workspace_;
  };

 private:
  static constexpr size_t kLargestIdleWorkspace = size_t{8} << 20U;
  static constexpr size_t kLeastTrimmedWorkspace = size_t{32} << 20U;

  mutable std::mutex mutex_;
  mutable std::vector<std::unique_ptr<Workspace>> idle_;
};

}  // namespace graft::core

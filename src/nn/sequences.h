#pragma once

#include <vector>

#include "base/table.h"

namespace graft::core {

// Says which rows of a matrix belong to each sequence of a batch. The sequences lie one after another, the
// longest first, so those that are still running at any step are the first ones.
class Sequences {
 public:
  void add(int rows) { starts_.push_back(starts_.back() + rows); }

  int count() const { return size_of(starts_) - 1; }
  int total_rows() const { return starts_.back(); }
  int first_row(int sequence) const { return starts_[sequence]; }
  int rows(int sequence) const { return starts_[sequence + 1] - starts_[sequence]; }

  // How many sequences have more than `step` rows. The first must.
  int running_at(int step) const {
    int running = count();
    while (rows(running - 1) <= step) --running;
    return running;
  }

 private:
  std::vector<int> starts_{0};
};

}  // namespace graft::core

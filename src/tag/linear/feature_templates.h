#pragma once

#include "base/hash.h"
#include "tag/linear/hashed_weights.h"

namespace graft::core {

// Numbers the templates in the order in which they are added, so every call must add the same ones first.
class FeatureTemplates {
 public:
  FeatureTemplates(FeatureList& out, uint64_t group) : out_(out), next_(group << 10U) { out.clear(); }

  template <class... Parts>
  void operator()(Parts... parts) {
    out_.push_back(hash_of(next_++, parts...));
  }
  // Adds a feature of a template that may fire any number of times, and so has a fixed `name`.
  template <class... Parts>
  void repeated(uint64_t name, Parts... parts) {
    out_.push_back(hash_of(~name, parts...));
  }
  // Replaces each feature so far with two: its conjunction with `coarse`, and its conjunction with `fine`.
  void refine(uint64_t coarse, uint64_t fine) {
    const size_t count = out_.size();
    out_.resize(2 * count);
    for (size_t i = 0; i < count; ++i) {
      out_[count + i] = hash_of(out_[i], fine, 1);
      out_[i] = hash_of(out_[i], coarse);
    }
  }

 private:
  FeatureList& out_;
  uint64_t next_;
};

}  // namespace graft::core

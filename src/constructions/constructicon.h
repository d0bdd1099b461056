#pragma once

#include <gsl/span>
#include <map>
#include <string>
#include <vector>

#include "base/table.h"
#include "syntax/scene.h"

namespace graft::core {

// Numbers values in the order in which they are first seen.
template <class Value>
class Numbering {
 public:
  int size() const { return size_of(values_); }
  const Value& operator[](int number) const { return values_[number]; }
  const std::vector<Value>& values() const { return values_; }
  int find(const Value& value) const {
    const auto found = numbers_.find(value);
    return found == numbers_.end() ? -1 : found->second;
  }
  int add(const Value& value) {
    const auto [place, is_new] = numbers_.try_emplace(value, size());
    if (is_new) values_.push_back(value);
    return place->second;
  }

 private:
  std::vector<Value> values_;
  std::map<Value, int> numbers_;
};

// A form paired with a meaning (Beekhuizen et al. 2014, section 2). The meaning is the nodes on the paths
// from its root to those that the constituents point to, in the order in which those paths reach them.
struct Construction {
  static constexpr int kOpen = -1;  // in place of a word

  // The meaning, indexed by node. The root's parent is -1.
  std::vector<int> parents;
  std::vector<int> feature_sets;
  // The form, indexed by constituent: its word, and the node of the meaning that it points to.
  std::vector<int> words;
  std::vector<int> pointers;

  auto operator<=>(const Construction&) const = default;
};

struct Constructicon {
  // One point of the learning curves: how well a run of items was understood before it was learned from.
  struct Progress {
    float identification;  // negative if they did not say what was meant
    float situation_coverage;
    float utterance_coverage;
  };
  static constexpr int kItemsInProgress = 50;

  Numbering<std::string> words;
  Numbering<std::string> features;
  Numbering<std::vector<int>> feature_sets;  // each is sorted
  std::vector<Construction> constructions;
  std::vector<int> counts;
  std::vector<Progress> progress;

  // The denominator of the paper's equation 3. One over it is the probability of an unseen construction.
  double total() const;
  void validate() const;
};

// One mapping of constructions onto a situation. Constructions that differ only in how abstract they are
// license the same analysis, so they make one instance, with the sum of their probabilities.
struct Instance {
  int root;
  std::vector<int> words;  // by constituent
  std::vector<int> nodes;
  uint64_t covered;  // a bit for each node
  double log_probability;
};

// Maps every construction onto the situation. If `heard` is given, constructions with any other word are left
// out.
std::vector<Instance> find_instances(const Constructicon& constructicon, const Situation& situation,
                                     const std::vector<int>* heard);

constexpr uint64_t bit_of(int node) { return uint64_t{1} << static_cast<unsigned>(node); }

}  // namespace graft::core

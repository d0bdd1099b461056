#pragma once

#include <functional>

#include "dependency/event_table.h"

namespace graft::core {

// One choice in Eisner's model C, where each side's dependants come from left to right and then an end mark.
// Its members are positions, or -1: for the end mark, no sister, or the symbol above the top word.
struct DependencyEvent {
  int dependant;
  int head;
  int sister;
  int grandparent;
  bool is_right;
  bool is_leaf;  // the dependant has none of its own
};

void for_each_event(gsl::span<const int> heads, const std::function<void(const DependencyEvent&)>& visit);

// A word as the generative model sees it.
struct EventWord {
  uint64_t word = 0;  // one value for all rare words
  uint64_t tag = 0;
  bool is_closed = false;  // a closed-class word is never reduced to its tag
};

// The generative model of Sangati et al. 2009, equation 3, for the trees of one sentence.
class Reranker {
 public:
  explicit Reranker(std::vector<EventWord> words) : words_(std::move(words)) {}

  void count(gsl::span<const int> heads, EventTable::Counts& counts) const;
  // A tree's log probability. Each event's is cached, as a sentence's candidates share most of their events.
  double log_probability(gsl::span<const int> heads, const EventTable& table);

 private:
  template <class Visit>
  void for_each_factor(const DependencyEvent& event, Visit&& visit) const;

  std::vector<EventWord> words_;
  boost::unordered_flat_map<uint64_t, double> known_;
};

}  // namespace graft::core

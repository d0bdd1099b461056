#include "syntax/recurring.h"

#include <numeric>

#include "base/interner.h"
#include "base/parallel.h"
#include "base/table.h"

// Finds maximal shared fragments without listing pairs of nodes. A fragment grows in preorder with the set of
// all its occurrences: the next node is either expanded, which splits the set by production, or left as a
// frontier. It is the largest that two occurrences share exactly when they differ above its root and at every
// frontier, so a branch goes on only while it has such a pair. Every branch then ends in a result, and the
// time depends on the number of the results' occurrences.
namespace graft::core {
namespace {

class RecurringSearch {
 public:
  RecurringSearch(const ProductionTrees& trees, int least_count, const Monitor& monitor)
      : trees_(trees), least_count_(least_count), monitor_(monitor) {}

  // `roots` have one production, and are in order of their `contexts`.
  std::vector<RecurringFragment> run(gsl::span<const int> roots, const std::vector<int>& contexts) {
    std::vector<Occurrence> all;
    for (const int root : roots) all.push_back({root, root, mark(kNoMark, contexts[root], 0)});
    offer(all, true, 1);
    while (!agenda_.empty()) {
      monitor_.check_cancelled();
      Branch branch = std::move(agenda_.back());
      agenda_.pop_back();
      marks_.resize(branch.mark_count);
      choices_.resize(branch.choice_count);
      choices_.push_back(branch.expands);
      if (branch.open == 0) {
        results_.push_back({nodes_from(branch.occurrences[0].root), size_of(branch.occurrences)});
      } else {
        divide(branch.occurrences, branch.open);
      }
    }
    return std::move(results_);
  }

 private:
  static constexpr int kNoMark = -1;

  // What an occurrence has at the places so far where a pair must differ, as a chain from the latest.
  struct Mark {
    int previous;
    int value;
  };
  struct Occurrence {
    int root;
    int next;  // the node to decide on
    int mark;
  };
  struct Branch {
    std::vector<Occurrence> occurrences;
    bool expands;
    int open;  // nodes still to decide on
    size_t choice_count;
    size_t mark_count;
  };

  // Equal marks come one after the other, and get one number if they are made after `first`.
  int mark(int previous, int value, size_t first) {
    if (marks_.size() == first || marks_.back().previous != previous || marks_.back().value != value)
      marks_.push_back({previous, value});
    return size_of(marks_) - 1;
  }

  void divide(std::vector<Occurrence>& all, int open) {
    const auto production = [&](const Occurrence& one) { return trees_.productions[one.next]; };
    std::ranges::sort(all, {}, [&](const Occurrence& one) { return std::pair(production(one), one.mark); });
    for (size_t first = 0, last = 0; first < all.size(); first = last) {
      while (last < all.size() && production(all[last]) == production(all[first])) ++last;
      offer(gsl::span(all).subspan(first, last - first), true, open);
    }
    if (production(all.front()) == production(all.back())) return;
    const size_t first = marks_.size();
    for (Occurrence& one : all) one.mark = mark(one.mark, production(one), first);
    offer(all, false, open);
  }

  void offer(gsl::span<const Occurrence> some, bool expands, int open) {
    if (size_of(some) < least_count_ || !has_differing_pair(some)) return;
    const int node = some[0].next;
    for (int child = node + 1; expands && child < trees_.afters[node]; child = trees_.afters[child]) ++open;
    agenda_.push_back({{some.begin(), some.end()}, expands, open - 1, choices_.size(), marks_.size()});
    for (Occurrence& one : agenda_.back().occurrences)
      one.next = expands ? one.next + 1 : trees_.afters[one.next];
  }

  bool differ_everywhere(int a, int b) const {
    for (; a != kNoMark; a = marks_[a].previous, b = marks_[b].previous) {
      if (marks_[a].value == marks_[b].value) return false;
    }
    return true;
  }

  // `some` are in order of their marks.
  bool has_differing_pair(gsl::span<const Occurrence> some) {
    const int pivot = some[0].mark;
    distinct_.assign(1, pivot);
    for (const Occurrence& one : some) {
      if (one.mark == distinct_.back()) continue;
      if (differ_everywhere(pivot, one.mark)) return true;
      distinct_.push_back(one.mark);
    }
    // In a pair that differs everywhere, at least one member differs from the pivot at any given place. So it
    // is enough to try those that differ from it at the place where the fewest do.
    std::vector<int> fewest = distinct_;
    std::vector<int> others;
    for (std::vector<int> places = distinct_; places[0] != kNoMark && !fewest.empty();) {
      others.clear();
      for (size_t i = 1; i < places.size(); ++i) {
        if (marks_[places[i]].value != marks_[places[0]].value) others.push_back(distinct_[i]);
      }
      if (others.size() < fewest.size()) fewest.swap(others);
      for (int& place : places) place = marks_[place].previous;
    }
    return std::ranges::any_of(fewest, [&](int a) {
      return std::ranges::any_of(distinct_, [&](int b) { return differ_everywhere(a, b); });
    });
  }

  std::vector<int> nodes_from(int node) const {
    std::vector<int> nodes;
    for (const bool expands : choices_) {
      if (expands) nodes.push_back(node);
      node = expands ? node + 1 : trees_.afters[node];
    }
    return nodes;
  }

  const ProductionTrees& trees_;
  int least_count_;
  const Monitor& monitor_;
  std::vector<Branch> agenda_;
  std::vector<Mark> marks_;
  std::vector<bool> choices_;  // of the branch in hand: whether each node is expanded
  std::vector<int> distinct_;
  std::vector<RecurringFragment> results_;
};

// Numbers each node's context: its parent's production and its place there. Two nodes have the same number
// exactly when a fragment that they share can grow upward.
std::vector<int> find_contexts(const ProductionTrees& trees) {
  std::vector<int> contexts(trees.afters.size());
  std::iota(contexts.begin(), contexts.end(), -size_of(contexts));
  Interner<2> places;
  for (int node = 0; node < size_of(contexts); ++node) {
    for (int child = node + 1, place = 0; child < trees.afters[node]; child = trees.afters[child])
      contexts[child] = places.intern({trees.productions[node], place++});
  }
  return contexts;
}

}  // namespace

std::vector<RecurringFragment> find_recurring(const ProductionTrees& trees, int least_count, int threads,
                                              const Monitor& monitor) {
  const std::vector<int> contexts = find_contexts(trees);
  std::vector<int> nodes(contexts.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  std::ranges::sort(nodes, {},
                    [&](int node) { return std::tuple(trees.productions[node], contexts[node], node); });
  std::vector<gsl::span<const int>> groups;
  for (size_t first = 0, last = 0; first < nodes.size(); first = last) {
    while (last < nodes.size() && trees.productions[nodes[last]] == trees.productions[nodes[first]]) ++last;
    if (last - first > 1) groups.emplace_back(&nodes[first], last - first);
  }
  // Largest first, so that no thread is left alone with one at the end.
  std::ranges::stable_sort(groups, std::greater(), [](gsl::span<const int> group) { return group.size(); });

  const Monitor silent = monitor.silent();
  std::vector<std::vector<RecurringFragment>> found(groups.size());
  std::atomic<size_t> done = 0;
  parallel_for(threads, size_of(groups), [&](int group, int worker) {
    constexpr size_t kLeastReportedGroup = 100;
    if (worker == 0 && (group == 0 || groups[group].size() >= kLeastReportedGroup))
      monitor.report("finding recurring fragments", static_cast<double>(done) / size_of(nodes));
    found[group] = RecurringSearch(trees, least_count, silent).run(groups[group], contexts);
    done += groups[group].size();
  });
  std::vector<RecurringFragment> all;
  for (std::vector<RecurringFragment>& some : found) std::ranges::move(some, std::back_inserter(all));
  return all;
}

}  // namespace graft::core

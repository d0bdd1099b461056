#include "constructions/network.h"

#include <set>

namespace graft::core {
namespace {

std::vector<int> family_of(const Construction& construction) {
  std::vector<int> key = construction.parents;
  key.push_back(-1);
  key.insert(key.end(), construction.pointers.begin(), construction.pointers.end());
  if (construction.words.size() == 1) key.push_back(construction.words[0]);
  return key;
}

}  // namespace

int InheritanceNetwork::shared_features(int first, int second) {
  if (first == second) return first;
  const int pair = compared_sets_.intern({std::min(first, second), std::max(first, second)});
  if (pair == size_of(shared_sets_)) {
    std::vector<int> shared;
    std::ranges::set_intersection(constructicon_.feature_sets[first], constructicon_.feature_sets[second],
                                  std::back_inserter(shared));
    shared_sets_.push_back(shared.empty() ? -1 : constructicon_.feature_sets.add(shared));
  }
  return shared_sets_[pair];
}

bool InheritanceNetwork::abstract(const Construction& first, const Construction& second,
                                  Construction& result) {
  for (size_t node = 0; node < first.parents.size(); ++node) {
    result.feature_sets[node] = shared_features(first.feature_sets[node], second.feature_sets[node]);
    if (result.feature_sets[node] < 0) return false;
  }
  for (size_t i = 0; i < first.words.size(); ++i)
    result.words[i] = first.words[i] == second.words[i] ? first.words[i] : Construction::kOpen;
  return true;
}

bool InheritanceNetwork::is_above(int upper, int lower) {
  const Construction &general = constructicon_.constructions[upper],
                     &specific = constructicon_.constructions[lower];
  return std::ranges::equal(general.words, specific.words,
                            [](int own, int other) { return own == other || own == Construction::kOpen; }) &&
         std::ranges::equal(general.feature_sets, specific.feature_sets,
                            [&](int own, int other) { return shared_features(own, other) == own; });
}

void InheritanceNetwork::link(int lower, int upper) {
  std::vector<int>& uppers = uppers_[lower];
  if (std::ranges::any_of(uppers, [&](int other) { return is_above(upper, other); })) return;
  std::erase_if(uppers, [&](int other) {
    const bool is_indirect = is_above(other, upper);
    constructicon_.counts[other] -= is_indirect ? 1 : 0;
    return is_indirect;
  });
  uppers.push_back(upper);
  ++constructicon_.counts[upper];
}

void InheritanceNetwork::insert(const Construction& construction, std::vector<int>& family) {
  const int index = size_of(constructicon_.constructions);
  if (!numbers_.try_emplace(construction, index).second) return;
  constructicon_.constructions.push_back(construction);
  constructicon_.counts.push_back(0);
  uppers_.emplace_back();
  for (const int other : family) {
    if (is_above(other, index)) link(index, other);
    if (is_above(index, other)) link(other, index);
  }
  family.push_back(index);
}

// The existing constructions are closed under abstraction, so one round of it with the new one is enough.
void InheritanceNetwork::add(const Construction& construction, int uses) {
  if (!numbers_.contains(construction)) {
    std::vector<int>& family = families_[family_of(construction)];
    std::set<Construction> fresh{construction};
    Construction shared = construction;
    for (const int other : family) {
      if (abstract(construction, constructicon_.constructions[other], shared)) fresh.insert(shared);
    }
    for (const Construction& each : fresh) insert(each, family);
  }
  constructicon_.counts[numbers_[construction]] += uses;
}

}  // namespace graft::core

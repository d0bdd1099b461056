#include "dependency/features.h"

#include "tag/linear/feature_templates.h"

namespace graft::core {
namespace {

int direction_of(int head, int dependant) { return head < 0 ? 0 : (dependant < head ? 1 : 2); }

int reach_of(int head, int dependant) {
  const int distance = std::abs(head - dependant);
  const int bucket =
      distance <= 5 ? distance : (distance <= 7 ? 6 : (distance <= 10 ? 7 : (distance <= 20 ? 8 : 9)));
  return 3 * bucket + direction_of(head, dependant);
}

}  // namespace

void SentenceFeatures::set_tags(int position, std::string_view coarse, std::string_view fine) {
  words_.set_tags(position, coarse, fine);
  const HashedWord& word = at(position);
  const auto own_kind = static_cast<int>(std::ranges::find(kinds_, word.coarse) - kinds_.begin());
  if (own_kind == size_of(kinds_)) {
    kinds_.push_back(word.coarse);
    kinds_before_.emplace_back(size() + 1);
  }
  for (int kind = 0; kind < size_of(kinds_); ++kind)
    kinds_before_[kind][position + 1] = kinds_before_[kind][position] + (kind == own_kind ? 1 : 0);
}

template <class Visit>
void SentenceFeatures::for_each_between(int first, int second, Visit&& visit) const {
  for (size_t kind = 0; kind < kinds_.size(); ++kind) {
    const int count =
        kinds_before_[kind][std::max(first, second)] - kinds_before_[kind][std::min(first, second) + 1];
    if (count > 0) visit(kinds_[kind], std::min(count, 3));
  }
}

void SentenceFeatures::of_rough_arc(int head, int dependant, FeatureList& out) const {
  FeatureTemplates add(out, 2);
  const HashedWord &h = at(head), &d = at(dependant);
  const int reach = reach_of(head, dependant);
  const int side = direction_of(head, dependant);
  add(reach, h.fine, d.fine);
  add(reach, d.lower);
  add(side, h.lower, d.coarse);
  add(side, h.coarse, d.lower);
  add(side, h.coarse, at(head + 1).coarse, d.coarse);
  add(side, h.coarse, at(head - 1).coarse, d.coarse);
  add(reach, h.coarse, at(dependant + 1).coarse, d.coarse);
  add(reach, h.coarse, at(dependant - 1).coarse, d.coarse);
  for_each_between(head, dependant, [&](uint64_t between, int count) {
    add.repeated(0, side, h.coarse, d.coarse, between, count);
  });
}

// The arc features follow McDonald 2006, over both the coarse and the fine tags.
void SentenceFeatures::of_arc(int head, int dependant, FeatureList& out) const {
  FeatureTemplates add(out, 3);
  const HashedWord &h = at(head), &d = at(dependant);
  const HashedWord &before_h = at(head - 1), &after_h = at(head + 1), &before_d = at(dependant - 1),
                   &after_d = at(dependant + 1);
  add(h.lower);
  add(d.lower);
  add(h.lower, d.lower);
  add(h.shape, d.shape, h.coarse, d.coarse);
  add(h.suffixes[2], d.fine);
  add(d.suffixes[2], h.fine);
  for (const auto tag : {&HashedWord::coarse, &HashedWord::fine}) {
    add(h.*tag);
    add(d.*tag);
    add(h.*tag, d.*tag);
    add(h.lower, h.*tag, d.*tag);
    add(d.lower, h.*tag, d.*tag);
    for (const HashedWord* near : {&before_h, &after_h, &before_d, &after_d}) add(h.*tag, d.*tag, near->*tag);
    for (const HashedWord* near_h : {&before_h, &after_h}) {
      for (const HashedWord* near_d : {&before_d, &after_d}) add(h.*tag, d.*tag, near_h->*tag, near_d->*tag);
    }
  }
  for (const HashedWord* near : {&before_h, &after_h, &before_d, &after_d})
    add(h.coarse, d.coarse, near->lower);
  for (const int step : {-1, 1}) {
    add(h.coarse, d.coarse, at(head + step).coarse, at(head + 2 * step).coarse);
    add(h.coarse, d.coarse, at(dependant + step).coarse, at(dependant + 2 * step).coarse);
    add(h.coarse, d.lower, at(dependant + step).coarse);
    add(h.coarse, d.lower, at(head + step).coarse);
    add(h.lower, d.coarse, at(head + step).coarse);
  }
  add(h.coarse, d.coarse, before_h.coarse, after_h.coarse);
  add(h.coarse, d.coarse, before_d.coarse, after_d.coarse);
  add(h.lower, d.coarse, before_d.lower);
  add(h.lower, d.coarse, at(dependant - 2).lower);
  add(h.coarse, d.coarse, at(dependant - 2).lower);
  for_each_between(head, dependant,
                   [&](uint64_t between, int) { add.repeated(1, h.coarse, d.coarse, between); });
  const int side = direction_of(head, dependant);
  add.refine(side, reach_of(head, dependant));
  for_each_between(head, dependant, [&](uint64_t between, int count) {
    add.repeated(2, side, h.fine, d.fine, between);
    add.repeated(3, side, h.coarse, d.coarse, between, count);
  });
}

void SentenceFeatures::of_siblings(int head, int sibling, int dependant, FeatureList& out) const {
  FeatureTemplates add(out, 4);
  const HashedWord &h = at(head), &d = at(dependant), &s = sibling == head ? at(-1) : at(sibling);
  const int side = direction_of(head, dependant);
  const int reach = reach_of(sibling, dependant);
  for (const auto tag : {&HashedWord::coarse, &HashedWord::fine}) {
    add(side, h.*tag, s.*tag, d.*tag);
    add(reach, h.*tag, s.*tag, d.*tag);
    add(reach, s.*tag, d.*tag);
  }
  add(side, h.lower, s.coarse, d.coarse);
  add(side, h.coarse, s.lower, d.coarse);
  add(side, h.coarse, s.coarse, d.lower);
  add(side, s.lower, d.lower);
  add(side, s.lower, d.fine);
  add(side, s.fine, d.lower);
  for (const int step : {-1, 1}) {
    add(side, h.coarse, s.coarse, d.coarse, at(head + step).coarse);
    add(side, h.coarse, s.coarse, d.coarse, at(sibling + step).coarse);
    add(side, h.coarse, s.coarse, d.coarse, at(dependant + step).coarse);
  }
}

void SentenceFeatures::of_relation(gsl::span<const int> heads, gsl::span<const int> children, int dependant,
                                   FeatureList& out) const {
  FeatureTemplates add(out, 5);
  const int head = heads[dependant];
  const HashedWord &h = at(head), &d = at(dependant), &grandparent = at(heads[head]);
  const int side = direction_of(head, dependant);
  add(side, d.fine);
  add(side, d.lower, d.coarse);
  add(side, h.fine, d.fine);
  add(reach_of(head, dependant), h.coarse, d.coarse);
  add(side, h.lower, d.coarse);
  add(side, h.coarse, d.lower);
  add(side, h.lower, d.lower);
  add(side, h.shape, d.shape, d.coarse);
  add(side, d.suffixes[2], h.coarse);
  add(side, grandparent.coarse, h.fine, d.coarse);
  for (const int near : {dependant - 1, dependant + 1, head - 1, head + 1}) {
    add(side, h.coarse, d.coarse, at(near).fine);
    add(side, d.coarse, at(near).lower);
  }
  constexpr int kFarthestSibling = 12;
  for (const int child : children) {
    add.repeated(4, side, h.coarse, d.coarse, at(child).fine, child < dependant);
    add.repeated(5, d.coarse, at(child).lower, child < dependant);
  }
  for (int other = std::max(0, head - kFarthestSibling); other <= head + kFarthestSibling && other < size();
       ++other) {
    if (heads[other] != head || other == dependant) continue;
    add.repeated(6, side, h.fine, d.coarse, at(other).fine, other < head, other < dependant);
    add.repeated(7, side, d.coarse, at(other).lower, other < dependant);
  }
}

}  // namespace graft::core

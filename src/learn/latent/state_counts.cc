#include "learn/latent/state_counts.h"

#include <numeric>

namespace graft::core {
namespace {

// One rule's counts while they move to a new layout, by pair of child states and then by parent state.
class RuleCounts {
 public:
  void reset(int parents, int lefts, int rights) {
    parents_ = parents;
    rights_ = rights;
    slots_.assign(static_cast<size_t>(lefts) * rights, kNone);
    counts_.clear();
  }

  float* column(int left, int right) {
    int& slot = slots_[left * rights_ + right];
    if (slot == kNone) {
      slot = size_of(counts_);
      counts_.resize(counts_.size() + parents_);
    }
    return &counts_[slot];
  }

  // A rule keeps its most frequent pair, however rare.
  void append(float least, std::vector<uint8_t>& lefts, std::vector<uint8_t>& rights,
              std::vector<float>& rules) const {
    const auto total = [&](int slot) {
      return slot == kNone ? -1
                           : std::accumulate(counts_.begin() + slot, counts_.begin() + slot + parents_, 0.0F);
    };
    least = std::min(least, total(std::ranges::max(slots_, {}, total)));
    std::vector<int> kept;
    for (int pair = 0; pair < size_of(slots_); ++pair) {
      if (total(slots_[pair]) < least) continue;
      kept.push_back(slots_[pair]);
      lefts.push_back(gsl::narrow<uint8_t>(pair / rights_));
      rights.push_back(gsl::narrow<uint8_t>(pair % rights_));
    }
    for (int parent = 0; parent < parents_; ++parent) {
      for (const int slot : kept) rules.push_back(counts_[slot + parent]);
    }
  }

 private:
  int parents_ = 0;
  int rights_ = 0;
  std::vector<int> slots_;
  std::vector<float> counts_;
};

// The new states that an old one becomes, sharing its count evenly.
struct Image {
  int first = 0;
  int count = 1;
};

// Moves counts to new states. `jitter()` scales each share.
template <class Jitter>
StateCounts move_counts(const TrainingSet& data, const StateCounts& counts, const ByState<Image>& images,
                        float least, Jitter&& jitter) {
  const Skeleton& skeleton = data.skeleton;
  const StateLayout& old = counts.layout;
  std::vector<int> states(images.size());
  for (size_t symbol = 0; symbol < images.size(); ++symbol) {
    for (const Image& image : images[symbol])
      states[symbol] = std::max(states[symbol], image.first + image.count);
  }
  const auto spread = [&](int symbol, const float* source, int stride, float share, float* target) {
    for (const Image& image : images[symbol]) {
      for (int i = 0; i < image.count; ++i)
        target[image.first + i] += *source * share * jitter() / static_cast<float>(image.count);
      source += stride;
    }
  };

  StateLayout layout{.states = std::move(states)};
  std::vector<int> column_starts{0};
  std::vector<uint8_t> lefts;
  std::vector<uint8_t> rights;
  std::vector<float> rules;
  RuleCounts moved;
  for (int rule = 0; rule < skeleton.rule_count(); ++rule) {
    const int parent = skeleton.parents[rule];
    moved.reset(layout.states[parent], layout.states_of(skeleton.lefts[rule]),
                layout.states[skeleton.rights[rule]]);
    for (int column = 0; column < old.columns(rule); ++column) {
      const int at = old.column_starts[rule] + column;
      const Image left =
          skeleton.is_unary(rule) ? Image{} : images[skeleton.lefts[rule]][old.left_states[at]];
      const Image right = images[skeleton.rights[rule]][old.right_states[at]];
      const int pairs = left.count * right.count;
      for (int pair = 0; pair < pairs; ++pair) {
        spread(parent, &counts.rules[old.weight_starts[rule] + column], old.columns(rule),
               1.0F / static_cast<float>(pairs),
               moved.column(left.first + pair / right.count, right.first + pair % right.count));
      }
    }
    moved.append(least, lefts, rights, rules);
    column_starts.push_back(size_of(lefts));
  }
  layout.column_starts = std::move(column_starts);
  layout.left_states = std::move(lefts);
  layout.right_states = std::move(rights);
  layout.index(skeleton, data.lexicon);

  StateCounts result(std::move(layout));
  std::ranges::copy(rules, result.rules.begin());
  for (int entry = 0; entry < data.lexicon.entry_count(); ++entry) {
    spread(skeleton.first_tag + data.lexicon.entry_tags[entry], &counts.entries[old.entry_starts[entry]], 1,
           1, &result.entries[result.layout.entry_starts[entry]]);
  }
  return result;
}

template <class Function>
ByState<Image> images_of(const StateLayout& layout, Function&& image) {
  ByState<Image> images(layout.states.size());
  for (int symbol = 0; symbol < size_of(images); ++symbol) {
    for (int state = 0; state < layout.states[symbol]; ++state)
      images[symbol].push_back(image(symbol, state));
  }
  return images;
}

float no_jitter() { return 1; }

}  // namespace

ByState<double> StateCounts::state_totals(const TrainingSet& data) const {
  ByState<double> totals;
  for (const int states : layout.states) totals.emplace_back(states);
  for (int rule = 0; rule < data.skeleton.rule_count(); ++rule) {
    const float* row = &rules[layout.weight_starts[rule]];
    for (double& total : totals[data.skeleton.parents[rule]]) {
      total += std::reduce(row, row + layout.columns(rule));
      row += layout.columns(rule);
    }
  }
  for (int entry = 0; entry < data.lexicon.entry_count(); ++entry) {
    const float* count = &entries[layout.entry_starts[entry]];
    for (double& total : totals[data.skeleton.first_tag + data.lexicon.entry_tags[entry]]) total += *count++;
  }
  return totals;
}

void StateCounts::transfer(Archive& archive, const TrainingSet& data) {
  archive(rules, entries, layout.states, layout.column_starts, layout.left_states, layout.right_states);
  layout.index(data.skeleton, data.lexicon);
}

StateCounts split_states(const TrainingSet& data, const StateCounts& counts, float noise, Random& random,
                         int ways) {
  const auto parts = [&](int symbol, int state) {
    return symbol == kRootSymbol ? Image{} : Image{ways * state, ways};
  };
  return move_counts(data, counts, images_of(counts.layout, parts), 0,
                     [&] { return 1 + noise * static_cast<float>(2 * random.uniform() - 1); });
}

StateCounts merge_states(const TrainingSet& data, const StateCounts& counts, const ByState<int>& groups) {
  const auto group = [&](int symbol, int state) { return Image{groups[symbol][state]}; };
  return move_counts(data, counts, images_of(counts.layout, group), 0, no_jitter);
}

StateCounts drop_rare_pairs(const TrainingSet& data, const StateCounts& counts, float least) {
  return move_counts(data, counts, images_of(counts.layout, [](int, int state) { return Image{state}; }),
                     least, no_jitter);
}

}  // namespace graft::core

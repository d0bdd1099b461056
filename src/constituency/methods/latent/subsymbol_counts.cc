#include "constituency/methods/latent/subsymbol_counts.h"

#include <numeric>

namespace graft::core {
namespace {

// One rule's counts while they move to a new layout, by pair of child subsymbols and then by parent
// subsymbol.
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

// The new subsymbols that an old one becomes, sharing its count evenly.
struct Image {
  int first = 0;
  int count = 1;
};

// Moves counts to new subsymbols. `jitter()` scales each share.
template <class Jitter>
SubsymbolCounts move_counts(const TrainingSet& data, const SubsymbolCounts& counts,
                            const BySubsymbol<Image>& images, float least, Jitter&& jitter) {
  const CoarseGrammar& coarse = data.coarse;
  const SubsymbolLayout& old = counts.layout;
  std::vector<int> subsymbols(images.size());
  for (size_t symbol = 0; symbol < images.size(); ++symbol) {
    for (const Image& image : images[symbol])
      subsymbols[symbol] = std::max(subsymbols[symbol], image.first + image.count);
  }
  const auto spread = [&](int symbol, const float* source, int stride, float share, float* target) {
    for (const Image& image : images[symbol]) {
      for (int i = 0; i < image.count; ++i)
        target[image.first + i] += *source * share * jitter() / static_cast<float>(image.count);
      source += stride;
    }
  };

  SubsymbolLayout layout{.subsymbols = std::move(subsymbols)};
  std::vector<int> column_starts{0};
  std::vector<uint8_t> lefts;
  std::vector<uint8_t> rights;
  std::vector<float> rules;
  RuleCounts moved;
  for (int rule = 0; rule < coarse.rule_count(); ++rule) {
    const int parent = coarse.parents[rule];
    moved.reset(layout.subsymbols[parent], layout.subsymbols_of(coarse.lefts[rule]),
                layout.subsymbols[coarse.rights[rule]]);
    for (int column = 0; column < old.columns(rule); ++column) {
      const int at = old.column_starts[rule] + column;
      const Image left =
          coarse.is_unary(rule) ? Image{} : images[coarse.lefts[rule]][old.left_subsymbols[at]];
      const Image right = images[coarse.rights[rule]][old.right_subsymbols[at]];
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
  layout.left_subsymbols = std::move(lefts);
  layout.right_subsymbols = std::move(rights);
  layout.index(coarse, data.lexicon);

  SubsymbolCounts result(std::move(layout));
  std::ranges::copy(rules, result.rules.begin());
  for (int entry = 0; entry < data.lexicon.entry_count(); ++entry) {
    spread(coarse.first_tag + data.lexicon.entry_tags[entry], &counts.entries[old.entry_starts[entry]], 1, 1,
           &result.entries[result.layout.entry_starts[entry]]);
  }
  return result;
}

template <class Function>
BySubsymbol<Image> images_of(const SubsymbolLayout& layout, Function&& image) {
  BySubsymbol<Image> images(layout.subsymbols.size());
  for (int symbol = 0; symbol < size_of(images); ++symbol) {
    for (int subsymbol = 0; subsymbol < layout.subsymbols[symbol]; ++subsymbol)
      images[symbol].push_back(image(symbol, subsymbol));
  }
  return images;
}

float no_jitter() { return 1; }

}  // namespace

BySubsymbol<double> SubsymbolCounts::subsymbol_totals(const TrainingSet& data) const {
  BySubsymbol<double> totals;
  for (const int subsymbols : layout.subsymbols) totals.emplace_back(subsymbols);
  for (int rule = 0; rule < data.coarse.rule_count(); ++rule) {
    const float* row = &rules[layout.weight_starts[rule]];
    for (double& total : totals[data.coarse.parents[rule]]) {
      total += std::reduce(row, row + layout.columns(rule));
      row += layout.columns(rule);
    }
  }
  for (int entry = 0; entry < data.lexicon.entry_count(); ++entry) {
    const float* count = &entries[layout.entry_starts[entry]];
    for (double& total : totals[data.coarse.first_tag + data.lexicon.entry_tags[entry]]) total += *count++;
  }
  return totals;
}

void SubsymbolCounts::transfer(Archive& archive, const TrainingSet& data) {
  archive(rules, entries, layout.subsymbols, layout.column_starts, layout.left_subsymbols,
          layout.right_subsymbols);
  layout.index(data.coarse, data.lexicon);
}

SubsymbolCounts split_subsymbols(const TrainingSet& data, const SubsymbolCounts& counts, float noise,
                                 Random& random, int ways) {
  const auto parts = [&](int symbol, int subsymbol) {
    return symbol == kRootSymbol ? Image{} : Image{ways * subsymbol, ways};
  };
  return move_counts(data, counts, images_of(counts.layout, parts), 0,
                     [&] { return 1 + noise * static_cast<float>(2 * random.uniform() - 1); });
}

SubsymbolCounts merge_subsymbols(const TrainingSet& data, const SubsymbolCounts& counts,
                                 const BySubsymbol<int>& groups) {
  const auto group = [&](int symbol, int subsymbol) { return Image{groups[symbol][subsymbol]}; };
  return move_counts(data, counts, images_of(counts.layout, group), 0, no_jitter);
}

SubsymbolCounts drop_rare_pairs(const TrainingSet& data, const SubsymbolCounts& counts, float least) {
  return move_counts(data, counts,
                     images_of(counts.layout, [](int, int subsymbol) { return Image{subsymbol}; }), least,
                     no_jitter);
}

}  // namespace graft::core

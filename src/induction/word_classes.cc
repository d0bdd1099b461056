#include "induction/word_classes.h"

#include <array>
#include <map>

#include "base/square.h"
#include "base/table.h"

namespace graft::core {
namespace {

// The bigram counts of the exchange algorithm. One extra word and one extra class, both numbered last, stand
// for the sentence boundary.
class Exchange {
 public:
  Exchange(gsl::span<const int> words, gsl::span<const int> starts, int classes)
      : classes_(classes), pairs_(classes), sizes_(classes + 1) {
    const int boundary = words.empty() ? 0 : std::ranges::max(words) + 1;
    for (int word = 0; word < boundary; ++word) class_of.push_back(std::min(word, classes - 1));
    class_of.push_back(classes);
    neighbours_.resize(class_of.size());
    for (size_t sentence = 0; sentence + 1 < starts.size(); ++sentence) {
      for (int i = starts[sentence]; i <= starts[sentence + 1]; ++i) {
        const int first = i == starts[sentence] ? boundary : words[i - 1];
        const int second = i == starts[sentence + 1] ? boundary : words[i];
        ++neighbours_[first][kAfter][second];
        ++neighbours_[second][kBefore][first];
        ++pairs_(class_of[first], class_of[second]);
        ++sizes_[class_of[first]];
      }
    }
  }

  // Moves a word to the class that raises the likelihood most, and returns whether its class changed.
  bool move(int word) {
    Context context;
    for (const int side : {kBefore, kAfter}) {
      for (const auto& [other, count] : neighbours_[word][side]) {
        if (other != word) context.by_class[side][class_of[other]] += count;
        if (side == kAfter) context.count += count;
        if (side == kAfter && other == word) context.doubled = count;
      }
    }
    const int old = class_of[word];
    add(context, old, -1);
    int best = old;
    double best_gain = gain(context, old) + 1e-6;
    for (int target = 0; target < classes_; ++target) {
      const double gained = gain(context, target);
      if (gained > best_gain) std::tie(best, best_gain) = std::pair(target, gained);
    }
    add(context, best, 1);
    class_of[word] = best;
    return best != old;
  }

  std::vector<int> class_of;

 private:
  enum Side { kBefore, kAfter };
  struct Context {
    std::array<std::map<int, int>, 2> by_class;
    int count = 0;
    int doubled = 0;  // how often the word follows itself
  };

  static double growth(double count, double more) {
    return more == 0 ? 0
                     : (count + more) * std::log(count + more) - (count == 0 ? 0 : count * std::log(count));
  }

  void add(const Context& context, int target, int sign) {
    for (const auto& [other, count] : context.by_class[kBefore]) pairs_(other, target) += sign * count;
    for (const auto& [other, count] : context.by_class[kAfter]) pairs_(target, other) += sign * count;
    pairs_(target, target) += sign * context.doubled;
    sizes_[target] += sign * context.count;
  }

  // How much adding the word to `target` raises the log likelihood, which up to a constant is
  //   sum over class bigrams of n log n - 2 sum over classes of n log n
  double gain(const Context& context, int target) const {
    double total = -2 * growth(sizes_[target], context.count);
    int within = context.doubled;
    for (const int side : {kBefore, kAfter}) {
      for (const auto& [other, count] : context.by_class[side]) {
        if (other == target) within += count;
        if (other != target)
          total += growth(side == kBefore ? pairs_(other, target) : pairs_(target, other), count);
      }
    }
    return total + growth(pairs_(target, target), within);
  }

  int classes_;
  Square<int> pairs_;
  std::vector<int> sizes_;
  std::vector<std::array<std::map<int, int>, 2>> neighbours_;
};

}  // namespace

std::vector<int> induce_classes(gsl::span<const int> words, gsl::span<const int> starts, int classes,
                                const Monitor& monitor) {
  constexpr int kMostPasses = 20;
  Exchange exchange(words, starts, classes);
  int moves = 1;
  for (int pass = 0; pass < kMostPasses && moves > 0; ++pass) {
    monitor.report("finding word classes", 1.0 * pass / kMostPasses);
    moves = 0;
    for (int word = 0; word + 1 < size_of(exchange.class_of); ++word) {
      monitor.check_cancelled();
      moves += exchange.move(word) ? 1 : 0;
    }
  }
  exchange.class_of.pop_back();
  return exchange.class_of;
}

}  // namespace graft::core

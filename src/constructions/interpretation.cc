#include "constructions/interpretation.h"

#include <bit>

#include "base/square.h"

namespace graft::core {
namespace {

// Derivations, whole and partial, which share their parts.
class Assemblies {
 public:
  struct Assembly {
    double log_probability = 0;
    uint64_t spoken = 0;  // the nodes that have a word; by mutual exclusivity, none may have two
    uint64_t covered = 0;
    int length = 0;  // in words
    int first = -1;  // its parts, if it has any
    int second = -1;
    int word = -1;
    int node = Interpretation::kIgnored;  // of a word, or the root of a whole derivation
    const Instance* instance = nullptr;
    bool is_bootstrapped = false;
  };

  explicit Assemblies(const Budget& budget) : budget_(budget) {}

  static constexpr int kNothing = 0;

  const Assembly& operator[](int index) const { return all_[index]; }
  int add(const Assembly& assembly) {
    budget_.check_time(size_of(all_));
    budget_.check_bytes(2 * all_.size() * sizeof(Assembly), "the derivations need");
    all_.push_back(assembly);
    return size_of(all_) - 1;
  }
  int add_word(int word, int node, double log_probability, bool is_bootstrapped = false) {
    const uint64_t bit = node == Interpretation::kIgnored ? 0 : bit_of(node);
    return add({log_probability, bit, bit, 1, -1, -1, word, node, nullptr, is_bootstrapped});
  }
  int finish(int constituents, const Instance& instance) {
    const Assembly& inner = all_[constituents];
    return add({inner.log_probability + instance.log_probability, inner.spoken,
                inner.covered | instance.covered, inner.length, constituents, -1, -1, instance.root,
                &instance});
  }

  // Offers the concatenation of two assemblies to the chart cell `rivals`, unless they have a word for the
  // same node. `cost` is added to its log probability.
  void join(int first, int second, double cost, std::vector<int>& rivals) {
    const Assembly &left = all_[first], &right = all_[second];
    if ((left.spoken & right.spoken) != 0) return;
    const Assembly joined{left.log_probability + right.log_probability + cost,
                          left.spoken | right.spoken,
                          left.covered | right.covered,
                          left.length + right.length,
                          first,
                          second};
    if (int* place = place_for(joined, rivals)) *place = add(joined);
  }
  void offer(int index, std::vector<int>& rivals) {
    if (int* place = place_for(all_[index], rivals)) *place = index;
  }

  Interpretation read(int whole) const {
    Interpretation result{.covered = all_[whole].covered, .log_probability = all_[whole].log_probability};
    int top_end = 0;
    for (std::vector<int> agenda{whole}; !agenda.empty();) {
      const Assembly& part = all_[agenda.back()];
      agenda.pop_back();
      const int begin = size_of(result.words);
      if (part.instance != nullptr || part.is_bootstrapped) {
        result.uses.push_back(
            {part.is_bootstrapped ? Instance{part.node, {part.word}, {part.node}} : *part.instance, begin,
             begin + part.length, begin >= top_end});
        top_end = std::max(top_end, begin + part.length);
      }
      if (part.length == 1 && part.first < 0)
        result.words.push_back(part.word), result.nodes.push_back(part.node);
      for (const int inner : {part.second, part.first}) {
        if (inner >= 0) agenda.push_back(inner);
      }
    }
    return result;
  }

 private:
  // The slot of `rivals` that `assembly` should take, or null if it loses. Of assemblies with the same root
  // and the same spoken and covered nodes, only the most probable is kept. A full cell drops its least
  // probable.
  int* place_for(const Assembly& assembly, std::vector<int>& rivals) const {
    constexpr size_t kMostRivals = 256;
    const auto same = std::ranges::find_if(rivals, [&](int rival) {
      return std::tie(all_[rival].spoken, all_[rival].covered, all_[rival].node) ==
             std::tie(assembly.spoken, assembly.covered, assembly.node);
    });
    if (same == rivals.end() && rivals.size() < kMostRivals) return &rivals.emplace_back();
    int& rival = same != rivals.end() ? *same : *std::ranges::min_element(rivals, {}, [&](int each) {
      return all_[each].log_probability;
    });
    return all_[rival].log_probability < assembly.log_probability ? &rival : nullptr;
  }

  Budget budget_;
  std::vector<Assembly> all_{{}};
};

// A Viterbi chart parse of an utterance against one situation. With u the probability of an unseen
// construction:
//
//   ignore(i)     = u^2
//   derive(i, j)  = max over instances of P(instance) * its constituents' fillers * ignore(k) between them
//   prefix(j)     = max of prefix(j - 1) ignore(j - 1), and over i of prefix(i) derive(i, j) u
//
// A filler is the constituent's own word (1). An open constituent takes a derivation of its node, or
// bootstraps an unknown word (u). The first derivation in a prefix pays no u for concatenation. Each maximum
// is kept apart for each root and each set of spoken and of covered nodes, as no node may get two words.
class Comprehension {
 public:
  Comprehension(const Constructicon& constructicon, const std::vector<int>& words,
                const std::vector<bool>& is_known, const Situation& situation, const Budget& budget)
      : words_(words),
        is_known_(is_known),
        instances_(find_instances(constructicon, situation, &words)),
        unseen_(-std::log(constructicon.total())),
        assemblies_(budget),
        cells_(size_of(words)) {
    // To ignore a word is to concatenate an unseen construction, which is two unseen events.
    for (const int word : words)
      ignored_.push_back(assemblies_.add_word(word, Interpretation::kIgnored, 2 * unseen_));
  }

  Interpretation run() {
    const int length = size_of(words_);
    for (int begin = length - 1; begin >= 0; --begin) {
      for (int end = begin + 1; end <= length; ++end) {
        for (const Instance& instance : instances_) {
          if (size_of(instance.words) <= end - begin) combine(instance, begin, end);
        }
      }
    }
    std::vector<std::vector<int>> prefixes(length + 1);
    prefixes[0] = {Assemblies::kNothing};
    for (int begin = 0; begin < length; ++begin) {
      for (const int prefix : prefixes[begin]) {
        assemblies_.join(prefix, ignored_[begin], 0, prefixes[begin + 1]);
        for (int end = begin + 1; end <= length; ++end) {
          for (const int derivation : cells_(begin, end))
            assemblies_.join(prefix, derivation, assemblies_[prefix].spoken == 0 ? 0 : unseen_,
                             prefixes[end]);
        }
      }
    }
    return assemblies_.read(std::ranges::max(prefixes[length], {},
                                             [&](int whole) { return assemblies_[whole].log_probability; }));
  }

 private:
  // Adds the instance's derivations of exactly this span to the chart. Words between its constituents may be
  // ignored.
  void combine(const Instance& instance, int begin, int end) {
    const auto may_be = [&](int word, int position) {
      return word == Construction::kOpen || word == words_[position];
    };
    if (!may_be(instance.words.front(), begin) || !may_be(instance.words.back(), end - 1)) return;
    std::vector<std::vector<int>> reached(end + 1);
    reached[begin] = {Assemblies::kNothing};
    for (size_t constituent = 0; constituent < instance.words.size(); ++constituent) {
      std::vector<std::vector<int>> next(end + 1);
      for (int from = begin; from < end; ++from) {
        for (const int partial : reached[from]) {
          if (constituent > 0) assemblies_.join(partial, ignored_[from], 0, reached[from + 1]);
          fill(partial, instance.words[constituent], instance.nodes[constituent], from, end, next);
        }
      }
      reached = std::move(next);
    }
    for (const int whole : reached[end])
      assemblies_.offer(assemblies_.finish(whole, instance), cells_(begin, end));
  }

  void fill(int partial, int word, int node, int from, int end, std::vector<std::vector<int>>& next) {
    if (word == words_[from] && word != Construction::kOpen)
      assemblies_.join(partial, assemblies_.add_word(word, node, 0), 0, next[from + 1]);
    if (word != Construction::kOpen) return;
    if (!is_known_[from])
      assemblies_.join(partial, assemblies_.add_word(words_[from], node, unseen_, true), 0, next[from + 1]);
    for (int to = from + 1; to <= end; ++to) {
      for (const int filler : cells_(from, to)) {
        if (assemblies_[filler].node == node) assemblies_.join(partial, filler, 0, next[to]);
      }
    }
  }

  const std::vector<int>& words_;
  const std::vector<bool>& is_known_;
  std::vector<Instance> instances_;
  double unseen_;
  Assemblies assemblies_;
  Square<std::vector<int>> cells_;
  std::vector<int> ignored_;
};

}  // namespace

Interpretation comprehend(const Constructicon& constructicon, const std::vector<int>& words,
                          gsl::span<const Situation> situations, Random& random, const Budget& budget) {
  constexpr double kTie = 1e-9;
  budget.check_bytes(words.size() * words.size() * sizeof(std::vector<int>), "the chart needs");
  std::vector<bool> is_known(words.size());
  for (const Construction& construction : constructicon.constructions) {
    for (size_t i = 0; construction.words.size() == 1 && i < words.size(); ++i)
      is_known[i] = is_known[i] || construction.words[0] == words[i];
  }
  Interpretation best{.log_probability = -HUGE_VAL};
  for (int index = 0, tied = 0; index < size_of(situations); ++index) {
    Interpretation found = Comprehension(constructicon, words, is_known, situations[index], budget).run();
    found.situation = index;
    if (found.log_probability > best.log_probability + kTie) tied = 0;
    if (found.log_probability > best.log_probability - kTie && random.below(++tied) == 0)
      best = std::move(found);
  }
  return best;
}

Interpretation express(const Constructicon& constructicon, const Situation& situation, const Budget& budget) {
  // Derivations are built from the deepest nodes up:
  //
  //   derive(node) = max over its instances of P(instance) * derive(n) for each open constituent's node n
  //
  // An open head takes a derivation of its own node, so the instances of one node go from the fewest
  // constituents up.
  std::vector<Instance> instances = find_instances(constructicon, situation, nullptr);
  std::ranges::stable_sort(instances, {}, [](const Instance& instance) {
    return std::pair(-instance.root, instance.words.size());
  });
  Assemblies assemblies(budget);
  std::vector<std::vector<int>> by_root(situation.nodes.size());
  for (const Instance& instance : instances) {
    std::vector<int> partials{Assemblies::kNothing};
    for (size_t constituent = 0; constituent < instance.words.size(); ++constituent) {
      const int word = instance.words[constituent];
      const int node = instance.nodes[constituent];
      const std::vector<int> fillers =
          word == Construction::kOpen ? by_root[node] : std::vector{assemblies.add_word(word, node, 0)};
      for (const int partial : std::exchange(partials, {})) {
        for (const int filler : fillers) assemblies.join(partial, filler, 0, partials);
      }
    }
    for (const int whole : partials)
      assemblies.offer(assemblies.finish(whole, instance), by_root[instance.root]);
  }
  const auto merit = [&](int whole) {
    return std::pair(std::popcount(assemblies[whole].covered), assemblies[whole].log_probability);
  };
  int best = Assemblies::kNothing;
  for (const std::vector<int>& derivations : by_root) {
    for (const int whole : derivations) best = merit(whole) > merit(best) ? whole : best;
  }
  return assemblies.read(best);
}

}  // namespace graft::core

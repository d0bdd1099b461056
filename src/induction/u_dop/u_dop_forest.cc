#include "induction/u_dop/u_dop_forest.h"

#include "hypergraph/k_best.h"

namespace graft::core {
namespace {

constexpr int kAnyWord = TrieChart::kAnyWord;
constexpr double kMostMatches = 2e6;  // in one string, roughly

}  // namespace

// A pattern f is a fragment's frontier, and is matched from left to right. R is a phrase or the sentence.
//
//   symbol(s, i, j)  = inside(phrase, i, j) if s is a gap; 1 if s is the one terminal in the span; else 0
//   match(f s, i, j) = sum over k of match(f, i, k) symbol(s, k, j)
//   inside(R, i, j)  = (1 - rule_share) sum over f of weight(R, f) match(f, i, j)
//                      + rule_share sum over k of child(i, k) child(k, j)
//
// The last term is the back-off rules X -> a b, where child is 2 / (3 terminals) for one word and
// inside(phrase) / 3 for more. The sentence gives half of that share to being one word. On a long string,
// only the most promising matches of each span are kept.
UDopForest::UDopForest(const UDopGrammar& grammar, int terminals, const Terminals& string,
                       const Budget& budget, SpanMask tree, const UDopRanks* ranks)
    : grammar_(grammar),
      terminals_(terminals),
      budget_(budget),
      tree_(std::move(tree)),
      ranks_(ranks),
      chart_(grammar.patterns,
             ranks == nullptr ? gsl::span<const float>(grammar.promises) : gsl::span<const float>(),
             size_of(string), kMostMatches, budget),
      phrases_(size_of(string), kNone) {
  const int length = size_of(string);
  for (int begin = 0; begin < length; ++begin) chart_.add_symbol(begin, begin + 1, string[begin], kAnyWord);
  for (int width = 2; width <= length; ++width) {
    for (int begin = 0, end = width; end <= length; ++begin, ++end) {
      chart_.match(begin, end);
      if (width == length || (tree_ && (*tree_)(begin, end) == 0)) continue;
      const int phrase = phrases_(begin, end) = add_phrase(UDopGrammar::kPhrase, begin, end);
      if (phrase != kNone) chart_.add_symbol(begin, end, UDopGrammar::kGap, phrase);
    }
  }
  if (add_phrase(UDopGrammar::kSentence, 0, length) == kNone) forest_.clear();
}

float UDopForest::pattern_score(int root, int pattern) const {
  constexpr float kMostFragments = 64;  // so that no sum of ranks outweighs one fragment
  if (ranks_ != nullptr)
    return -1 - static_cast<float>(ranks_->rank(root, pattern)) / static_cast<float>(ranks_->worst()) /
                    kMostFragments;
  return std::log((1 - grammar_.rule_share) *
                  (tree_ ? grammar_.fragment_weight(root, pattern) : grammar_.weights[root][pattern]));
}

// The score of a back-off rule. Each child is a word with probability 2/3, which keeps trees finite.
float UDopForest::rule_score(int left, int right) const {
  if (ranks_ != nullptr) return -2;
  const auto chance = [&](int child) {
    return child == kNone ? 1.0F : (child == kAnyWord ? 2.0F / 3 / static_cast<float>(terminals_) : 1.0F / 3);
  };
  return std::log(grammar_.rule_share * chance(left) * chance(right));
}

int UDopForest::add_phrase(int root, int begin, int end) {
  for (const TrieChart::Item& item : chart_.matches(begin, end)) {
    if (grammar_.weights[root][item.index] > 0 && grammar_.rule_share < 1)
      forest_.add_edge(item.index, kNone, item.node, pattern_score(root, item.index));
  }
  // A sentence that is rewritten by a back-off rule is one word half of the time.
  const float halving = root == UDopGrammar::kSentence && ranks_ == nullptr ? std::log(0.5F) : 0;
  const float all_words = ranks_ == nullptr ? std::log(1.5F) : 0;
  if (end == begin + 1)
    forest_.add_edge(kSingleRule, kNone, kAnyWord, rule_score(kNone, kAnyWord) + halving + all_words);
  for (int split = begin + 1; split < end; ++split) {
    const int left = split == begin + 1 ? kAnyWord : phrases_(begin, split);
    const int right = split == end - 1 ? kAnyWord : phrases_(split, end);
    if (left != kNone && right != kNone)
      forest_.add_edge(kSingleRule, left, right, rule_score(left, right) + halving);
  }
  return chart_.close_node(root, begin, end);
}

std::vector<UDopForest::Derivation> UDopForest::best(int count) const {
  std::vector<Derivation> derivations;
  for (const KBest::Path& path : best_paths(forest_, count, budget_)) {
    Derivation& derivation = derivations.emplace_back(Derivation{.score = path.score});
    for (int step = 0; step < size_of(path.edges); ++step) {
      const Forest::Node& node = forest_.parent_of(path.edges[step]);
      if (node.symbol < 0) continue;
      const auto& [pattern, left, right] = forest_.forest.edges[path.edges[step]];
      Use& use = derivation.uses.emplace_back(Use{node.symbol, pattern, {node.begin}});
      if (pattern == kSingleRule) {
        if (left != kNone)
          use.bounds.push_back(left == kAnyWord ? node.begin + 1 : forest_.forest.nodes[left].end);
        use.bounds.push_back(node.end);
        continue;
      }
      // The pattern's prefixes come next, from the longest down.
      for (int back = grammar_.lengths[pattern]; back > 0; --back)
        use.bounds.push_back(forest_.parent_of(path.edges[step + back]).end);
    }
  }
  return derivations;
}

std::vector<UDopForest::Derivation> UDopForest::best_ranked(int count) const {
  std::vector<Derivation> derivations = best(count);
  for (Derivation& derivation : derivations) {
    derivation.score = 0;
    for (const Use& use : derivation.uses)
      derivation.score -= use.pattern == kSingleRule ? ranks_->worst() : ranks_->rank(use.root, use.pattern);
  }
  return keep_best(std::move(derivations), count);
}

}  // namespace graft::core

#include "induction/u_dop/all_patterns.h"

#include <deque>

#include "induction/u_dop/pattern_counts.h"

namespace graft::core {
namespace {

// One distinct substring of the corpus. It stands for the forest nodes over all its occurrences, which are
// counted together. Substrings are in dictionary order, so each is followed by its extensions.
struct Substring {
  int last_word = 0;
  int length = 0;
  int after = 0;                   // the first later substring that does not extend this one
  std::array<double, 2> around{};  // by root: the weighted ways to complete a tree around its occurrences
};

std::vector<Substring> share_substrings(gsl::span<const Terminals> strings, bool weighs_sentences) {
  struct Suffix {
    gsl::span<const int> words;
    int sentence_length;
  };
  std::vector<Suffix> suffixes;
  for (const Terminals& string : strings) {
    for (size_t begin = 0; begin < string.size(); ++begin)
      suffixes.push_back({gsl::span(string).subspan(begin), size_of(string)});
  }
  std::ranges::stable_sort(suffixes, std::ranges::lexicographical_compare, &Suffix::words);
  std::vector<Substring> substrings(1);
  std::vector<int> path{0};
  const auto leave = [&](int length) {
    for (; size_of(path) > length; path.pop_back()) substrings[path.back()].after = size_of(substrings);
  };
  for (const auto& [words, whole] : suffixes) {
    for (int length = 1; length <= size_of(words); ++length) {
      if (length == size_of(path) || substrings[path[length]].last_word != words[length - 1]) {
        leave(length);
        path.push_back(size_of(substrings));
        substrings.push_back({words[length - 1], length});
      }
      substrings[path[length]].around[length == whole ? UDopGrammar::kSentence : UDopGrammar::kPhrase] +=
          count_bracketings(whole - length + 1) / (weighs_sentences ? count_bracketings(whole) : 1);
    }
  }
  leave(0);
  return substrings;
}

// A match of a pattern, which is a fragment's frontier, against one substring.
struct Match {
  int substring;
  float inside;  // the ways to fill its gaps with trees
};

struct OpenPattern {
  int symbols = 0;
  int gaps = 0;
  std::vector<Match> matches;
};

void merge_matches(std::vector<Match>& matches) {
  std::ranges::stable_sort(matches, {}, &Match::substring);
  size_t kept = 0;
  for (const Match& match : matches) {
    if (kept > 0 && matches[kept - 1].substring == match.substring) {
      matches[kept - 1].inside += match.inside;
    } else {
      matches[kept++] = match;
    }
  }
  matches.resize(kept);
  matches.shrink_to_fit();
}

// The matches of each pattern that is one symbol longer than `pattern`, keyed by the added symbol.
std::map<int, std::vector<Match>> extend_matches(const std::vector<Substring>& substrings,
                                                 const OpenPattern& pattern, int gapped_length) {
  std::map<int, std::vector<Match>> longer;
  for (const auto& [start, inside] : pattern.matches) {
    for (int end = start + 1; end < substrings[start].after;) {
      const Substring& whole = substrings[end];
      const int added = whole.length - substrings[start].length;
      const bool is_too_long = whole.length > gapped_length && pattern.gaps + (added > 1 ? 1 : 0) > 1;
      if (!is_too_long)
        longer[added == 1 ? whole.last_word : UDopGrammar::kGap].push_back(
            {end, inside * static_cast<float>(count_bracketings(added))});
      end = is_too_long ? whole.after : end + 1;
    }
  }
  return longer;
}

// The count, for each root, of all the fragments with this frontier in all binary trees:
//
//   count(root) = bracketings(pattern) * sum over matches of inside(match) around(substring, root)
//
// With a `cut` probability, each gap also has the factor cut, and each inner node the factor 1 - cut.
std::array<double, 2> count_pattern(const std::vector<Substring>& substrings, const OpenPattern& pattern,
                                    std::optional<double> cut) {
  std::array<double, 2> counts{};
  if (pattern.symbols == 0 || (pattern.symbols == 1 && pattern.gaps == 1)) return counts;
  double factor = count_bracketings(pattern.symbols);
  if (cut) factor *= std::pow(*cut, pattern.gaps) * std::pow(1 - *cut, std::max(0, pattern.symbols - 2));
  for (const auto& [substring, inside] : pattern.matches) {
    for (const int root : {0, 1}) counts[root] += factor * inside * substrings[substring].around[root];
  }
  if (pattern.symbols == 1) counts[UDopGrammar::kPhrase] = 0;
  return counts;
}

}  // namespace

UDopGrammar count_all_patterns(gsl::span<const Terminals> strings, int terminals,
                               const PatternCounting& counting, const Monitor& monitor) {
  constexpr int kMostPatterns = 50'000'000;
  const std::vector<Substring> substrings = share_substrings(strings, counting.cut_probability.has_value());
  std::vector<int> child_starts{1}, symbols{0};
  std::array<std::vector<double>, 2> counts;
  for (std::deque<OpenPattern> queue{{0, 0, {{0, 1}}}}; !queue.empty(); queue.pop_front()) {
    monitor.check_cancelled();
    const OpenPattern& pattern = queue.front();
    for (auto& [symbol, matches] : extend_matches(substrings, pattern, counting.gapped_length)) {
      merge_matches(matches);
      symbols.push_back(symbol);
      queue.push_back(
          {pattern.symbols + 1, pattern.gaps + (symbol == UDopGrammar::kGap ? 1 : 0), std::move(matches)});
    }
    child_starts.push_back(size_of(symbols));
    const std::array<double, 2> own = count_pattern(substrings, pattern, counting.cut_probability);
    for (const int root : {0, 1}) counts[root].push_back(own[root]);
    if (size_of(symbols) > kMostPatterns) {
      fail(
          Fault::limit,
          "the sentences have over {} distinct fragment frontiers; lower the option longest or gapped-length",
          kMostPatterns);
    }
  }
  return weigh_patterns({std::move(child_starts), std::move(symbols)}, std::move(counts), terminals,
                        counting.rule_share);
}

}  // namespace graft::core

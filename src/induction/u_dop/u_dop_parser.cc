#include "induction/u_dop/u_dop_parser.h"

#include <set>

#include "hypergraph/k_best.h"
#include "text/spelling.h"

namespace graft::core {

UDopParser::UDopParser(Alphabet alphabet, UDopGrammar grammar)
    : BracketingParser(std::move(alphabet)), grammar_(std::move(grammar)) {
  grammar_.index(this->alphabet().size());
}

double UDopParser::inside(const Terminals& string, const SpanMask& tree, const Budget& budget) const {
  const UDopForest derivations(grammar_, alphabet().size(), string, budget, tree);
  return derivations.forest().forest.empty() ? -HUGE_VAL : derivations.forest().log_insides().back();
}

// Estimates span posteriors from the best derivations. A pattern stands for all bracketings of its n frontier
// symbols, so w adjacent ones form a phrase in this share of its uses:
//   bracketings(w) bracketings(n - w + 1) / bracketings(n)
std::optional<SpanPosteriors> UDopParser::span_posteriors(const Terminals& string,
                                                          const DecodeSettings& settings,
                                                          const Budget& budget) const {
  const std::vector<UDopForest::Derivation> derivations =
      UDopForest(grammar_, alphabet().size(), string, budget).best(settings.derivations);
  if (derivations.empty()) return std::nullopt;
  double total = 0;
  for (const auto& derivation : derivations) total += std::exp(derivation.score - derivations[0].score);
  SpanPosteriors spans{Square<float>(size_of(string)), Square<int>(size_of(string), kNone)};
  if (string.size() == 1) spans.posteriors(0, 1) = 1;
  for (const auto& [uses, score] : derivations) {
    const double share = std::exp(score - derivations[0].score) / total;
    for (const UDopForest::Use& use : uses) {
      const int symbols = size_of(use.bounds) - 1;
      for (int width = 2; width <= symbols; ++width) {
        const auto part =
            static_cast<float>(share * count_bracketings(width) * count_bracketings(symbols - width + 1) /
                               count_bracketings(symbols));
        for (int first = 0; first + width <= symbols; ++first)
          spans.posteriors(use.bounds[first], use.bounds[first + width]) += part;
      }
    }
  }
  return spans;
}

std::vector<UDopForest::Derivation> UDopParser::best_ranked(const Terminals& string,
                                                            const DecodeSettings& settings,
                                                            const Budget& budget) const {
  if (const std::lock_guard lock(mutex_); !ranks_) ranks_.emplace(grammar_);
  return UDopForest(grammar_, alphabet().size(), string, budget, std::nullopt, &ranks_.value())
      .best_ranked(settings.candidates);
}

std::vector<Structure> UDopParser::best_structures(const Terminals& string, const DecodeSettings& settings,
                                                   const Budget& budget) const {
  const bool is_shortest = settings.decoder == Decoder::shortest_derivation;
  if (!is_shortest && settings.decoder != Decoder::viterbi)
    return BracketingParser::best_structures(string, settings, budget);
  std::vector<Structure> found;
  std::set<std::vector<std::pair<int, int>>> given;
  for (const auto& [uses, score] :
       is_shortest ? best_ranked(string, settings, budget)
                   : UDopForest(grammar_, alphabet().size(), string, budget).best(settings.kbest)) {
    Structure structure{.score = score};
    std::vector<std::pair<int, int>> spans;
    for (const UDopForest::Use& use : uses) {
      spans.emplace_back(use.bounds.front(), use.bounds.back());
      structure.phrases.push_back({use.bounds.front(), use.bounds.back(), label_of(kNone)});
    }
    if (given.insert(std::move(spans)).second) found.push_back(std::move(structure));
  }
  return keep_best(std::move(found), settings.kbest);
}

double UDopParser::score_string(const Terminals& string, const DecodeSettings& settings,
                                const Budget& budget) const {
  if (settings.decoder != Decoder::shortest_derivation)
    return BracketingParser::score_string(string, settings, budget);
  const std::vector<UDopForest::Derivation> derivations = best_ranked(string, settings, budget);
  return derivations.empty() ? -HUGE_VAL : derivations[0].score;
}

std::vector<int> UDopParser::draw_pattern(int root, Random& random) const {
  if (const std::lock_guard lock(mutex_); !distributions_) {
    std::array<Categorical<int>, 2> made;
    for (int pattern = 0; pattern < grammar_.size(); ++pattern) {
      for (const int each : {0, 1}) made[each].add(pattern, grammar_.weights[each][pattern]);
    }
    distributions_ = std::move(made);
  }
  const int* pattern = distributions_.value()[root].draw(random);
  if (pattern != nullptr && random.uniform() >= grammar_.rule_share) return grammar_.patterns.spell(*pattern);
  if (root == UDopGrammar::kSentence && random.below(2) == 0) return {random.below(alphabet().size())};
  const auto child = [&] {
    return random.below(3) == 0 ? UDopGrammar::kGap : random.below(alphabet().size());
  };
  return {child(), child()};
}

bool UDopParser::draw(Random& random, int most_words, Terminals& string, Structure& structure) const {
  struct Pending {
    std::vector<int> symbols;  // empty to close a phrase
    int phrase = kNone;
  };
  std::vector<Pending> agenda{{draw_pattern(UDopGrammar::kSentence, random)}};
  if (agenda[0].symbols.size() == 1) structure.phrases.push_back({0, 1, label_of(kNone)});
  while (!agenda.empty()) {
    Pending pending = std::move(agenda.back());
    agenda.pop_back();
    std::vector<int>& symbols = pending.symbols;
    if (symbols.size() == 1 && symbols[0] == UDopGrammar::kGap)
      symbols = draw_pattern(UDopGrammar::kPhrase, random);
    if (symbols.empty()) structure.phrases[pending.phrase].end = size_of(string);
    if (symbols.size() == 1) string.push_back(symbols[0]);
    if (symbols.size() < 2) continue;
    if (size_of(structure.phrases) + 2 > most_words) return false;
    const int count = size_of(symbols);
    const auto split = symbols.begin() + 1 + random.choose(count - 1, [&](int i) {
      return count_bracketings(i + 1) * count_bracketings(count - i - 1);
    });
    agenda.push_back({.phrase = size_of(structure.phrases)});
    agenda.push_back({{split, symbols.end()}});
    agenda.push_back({{symbols.begin(), split}});
    structure.phrases.push_back({size_of(string), 0, label_of(kNone)});
  }
  return true;
}

void UDopParser::describe_grammar(Value& facts) const {
  int64_t patterns = 0;
  for (const Table<float>& weights : grammar_.weights)
    patterns += std::ranges::count_if(weights, [](float weight) { return weight > 0; });
  facts["patterns"] = patterns;
}

FragmentList UDopParser::fragments(const FragmentQuery& query) const {
  const std::array<std::string_view, 2> roots{kUnnamedPhrase, kRootLabel};
  std::vector<ListedFragment> rows;
  for (int index = 0; index < 2 * grammar_.size(); ++index) {
    const float weight = grammar_.weights[index % 2][index / 2];
    if (weight > 0)
      rows.push_back({roots[index % 2], std::max(1, grammar_.lengths[index / 2] - 1),
                      double{weight} * grammar_.totals[index % 2], index});
  }
  return select_weighted_fragments(std::move(rows), query, [&](int index) {
    std::string text = fmt::format("({}", roots[index % 2]);
    for (const int symbol : grammar_.patterns.spell(index / 2))
      append_atom(symbol == UDopGrammar::kGap ? "..." : std::string(alphabet().names[symbol]), text += ' ');
    return std::pair(text + ")", grammar_.weights[index % 2][index / 2]);
  });
}

}  // namespace graft::core

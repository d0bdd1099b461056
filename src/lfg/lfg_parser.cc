#include "lfg/lfg_parser.h"

#include <numeric>

#include "formats/brackets/bracket_writer.h"
#include "hypergraph/trie_chart.h"
#include "lfg/analyses.h"
#include "syntax/phrases.h"
#include "tag/given_tags.h"
#include "tag/typical_words.h"
#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

std::string write_shape(const LfgFragments& fragments, int shape) {
  std::string text;
  std::vector<int> lacking;
  for (int node = fragments.node_starts[shape]; node < fragments.node_starts[shape + 1]; ++node) {
    append_atom(std::string(fragments.labels[fragments.node_labels[node]]),
                text += text.empty() ? "(" : " (");
    const int children = fragments.node_children[node];
    if (children > 0) {
      lacking.push_back(children);
      continue;
    }
    const std::string_view word =
        children == LfgFragments::kFrontier ? "" : fragments.words.key_of(-1 - children);
    append_atom(std::string(children < 0 && word.empty() ? "UNK" : word), text += ' ');
    for (text += ')'; !lacking.empty() && --lacking.back() == 0; lacking.pop_back()) text += ')';
  }
  return text;
}

}  // namespace

LfgParser::LfgParser(LfgFragments fragments)
    : grammar_(std::move(fragments)), shapes_(grammar_.fragments.labels.size()) {
  const LfgFragments& all = grammar_.fragments;
  const TagMap::Items unseen = all.words.find("");
  for (int shape = 0; shape < all.shape_count(); ++shape) {
    const auto is_unseen = [&](int children) {
      return -1 - children >= unseen.begin && -1 - children < unseen.end;
    };
    if (std::none_of(&all.node_children[all.node_starts[shape]],
                     all.node_children.data() + all.node_starts[shape + 1], is_unseen))
      shapes_[all.root_label(shape)].add(shape, grammar_.masses_of_shape(shape, Discarding::none).seen);
  }
}

TagMap::Items LfgParser::find_word(std::string_view word) const {
  const TagMap::Items items = grammar_.fragments.words.find(word);
  return items.empty() ? grammar_.fragments.words.find(encode(lowercase(decode(word)))) : items;
}

std::vector<std::vector<int>> LfgParser::look_up(const ParseInput& input) const {
  const TagMap& words = grammar_.fragments.words;
  const std::vector<std::string> spellings = canonical_spellings(input.words());
  const std::vector<int> given =
      find_given_tags(grammar_.fragments.labels.views(), input.tags, size_of(spellings));
  std::vector<std::vector<int>> readings(spellings.size());
  for (int token = 0; token < size_of(spellings); ++token) {
    for (const TagMap::Items items : {find_word(spellings[token]), words.find("")}) {
      for (int item = items.begin; item < items.end; ++item) {
        if (given[token] == kNone || words.tags[item] == given[token]) readings[token].push_back(item);
      }
      if (!readings[token].empty()) break;
    }
  }
  return readings;
}

// The forest of c-structure derivations, which ignores f-structures. A shape's yield y is matched from left
// to right, and on a long sentence only the most promising matches of each span are kept.
//
//   symbol(s, i, j)  = inside(s, i, j) for a label; 1 for a word that the span may be; else 0
//   match(y s, i, j) = sum over k of match(y, i, k) symbol(s, k, j)
//   inside(A, i, j)  = sum over shapes with root A of P(shape) match(the shape's yield, i, j)
//
// Within a span, labels are finished in their order, which keeps unary rules from making cycles.
ScoredForest LfgParser::build_forest(const ParseInput& input, Discarding discarding, bool sums_variants,
                                     const Budget& budget) const {
  constexpr double kMostMatches = 5e4;
  const int length = size_of(input.words());
  const int root = grammar_.fragments.labels.size() - 1;
  const std::vector<std::vector<int>> readings = look_up(input);
  TrieChart chart(grammar_.yields, grammar_.promises, length, kMostMatches, budget);
  for (int width = 1; width <= length; ++width) {
    for (int begin = 0, end = width; end <= length; ++begin, ++end) {
      chart.match(begin, end);
      for (const int item : width == 1 ? readings[begin] : std::vector<int>())
        chart.add_symbol(begin, end, grammar_.word_symbol(item), TrieChart::kAnyWord);
      // A label that is finished may start the yield of a later one, so the matches grow as they are read.
      std::map<int, std::vector<TrieChart::Item>> waiting;
      for (size_t read = 0, label = 0;;) {
        for (; read < chart.matches(begin, end).size(); ++read) {
          const TrieChart::Item match = chart.matches(begin, end)[read];
          for (const int shape : grammar_.shapes_by_yield[match.index])
            waiting[grammar_.fragments.root_label(shape)].push_back({shape, match.node});
        }
        const auto next = waiting.lower_bound(static_cast<int>(label));
        if (next == waiting.end() || (next->first == root && width < length)) break;
        for (const auto& [shape, node] : next->second) {
          const auto [seen, generalised] = grammar_.masses_of_shape(shape, discarding);
          chart.forest.add_edge(shape, kNone, node,
                                static_cast<float>(std::log(seen + (sums_variants ? generalised : 0))));
        }
        const int node = chart.close_node(next->first, begin, end);
        if (next->first == root) return std::move(chart.forest);
        chart.add_symbol(begin, end, next->first, node);
        label = next->first + 1;
      }
    }
  }
  return {};
}

Parse LfgParser::analyse(const Task& task, const ParseSettings& settings, const Budget& budget) const {
  const Decoder decoder = settings.decoding.decoder;
  if (decoder != Decoder::n_best_derivations && decoder != Decoder::monte_carlo)
    refuse_decoder("n-best-derivations and monte-carlo");
  const auto options = settings.read<LfgParseOptions>();
  const ScoredForest forest =
      build_forest(task.input, options.discarding, decoder == Decoder::monte_carlo, budget);
  if (forest.forest.empty()) return {};
  const LfgSearch search{grammar_, forest, task.input.words(), settings.decoding, options, budget};
  Parse parse = decoder == Decoder::monte_carlo ? search.by_sampling() : search.by_best_derivations();
  if (!parse.analyses.empty() || !options.uses_f_structures) return parse;

  // No f-structure is valid, so the sentence has no probability, but its c-structure is still of use.
  LfgParseOptions without = options;
  without.uses_f_structures = false;
  const ScoredForest shapes = build_forest(task.input, options.discarding, false, budget);
  parse = LfgSearch{grammar_, shapes, task.input.words(), settings.decoding, without, budget}
              .by_best_derivations();
  parse.fallback = Fallback::f_structure;
  parse.log_probability = -HUGE_VAL;
  return parse;
}

Sentence LfgParser::flat_analysis(const Task& task, const ParseSettings&) const {
  const TagMap& words = grammar_.fragments.words;
  std::vector<std::string> tags;
  for (const std::vector<int>& items : look_up(task.input))
    tags.emplace_back(items.empty() ? kNoTag
                                    : grammar_.fragments.labels[words.tags[std::ranges::max(
                                          items, {}, [&](int item) { return words.values[item]; })]]);
  return sentence_of_phrases(task.input.words(), tags, {});
}

double LfgParser::sum_analyses(const Task& task, const ParseSettings& settings, const Budget& budget) const {
  ParseSettings by_derivations = settings;
  by_derivations.decoding.decoder = Decoder::n_best_derivations;
  return analyse(task, by_derivations, budget).log_probability;
}

double LfgParser::score_analysis(const Task& /*task*/, const Sentence& analysis,
                                 const ParseSettings& settings, const Monitor& monitor) const {
  const std::vector<std::string_view> labels = grammar_.fragments.labels.views();
  const Task tagged{ParseInput{Sentence{analysis.words}, analysis.tree.tags()}};
  if (!std::ranges::all_of(tagged.input.tags,
                           [&](const std::string& tag) { return std::ranges::count(labels, tag) > 0; }))
    return -HUGE_VAL;
  ParseSettings all_trees = settings;
  all_trees.decoding.decoder = Decoder::n_best_derivations;
  all_trees.decoding.kbest = INT_MAX;
  all_trees.flat_if_too_long = true;
  const Parse parse = Parser::parse(tagged, all_trees, monitor);
  double share = 0;
  for (const auto& [found, score] : parse.analyses)
    share += parse.fallback == Fallback::none && to_brackets(found) == to_brackets(analysis) ? score : 0;
  return parse.log_probability + std::log(share);
}

std::optional<Sentence> LfgParser::draw_sentence(Random& random, int most_words) const {
  constexpr int kMostUsesForEachWord = 8;
  const int labels = grammar_.fragments.labels.size();
  const std::optional<Composition> drawn =
      LfgSampler(grammar_, {Discarding::none}, random)
          .draw(labels - 1, kMostUsesForEachWord * most_words, [&](int label, std::vector<int>& below) {
            const int* shape = shapes_[label].draw(random);
            if (shape == nullptr) return kNone;
            below = grammar_.yield_of(*shape);
            std::erase_if(below, [&](int symbol) { return symbol >= labels; });
            return *shape;
          });
  if (!drawn) return std::nullopt;
  Sentence sentence = drawn->sentence({}, true);
  return size_of(sentence.words) <= most_words ? std::optional(std::move(sentence)) : std::nullopt;
}

void LfgParser::describe(int words, Value& facts) const {
  const LfgFragments& all = grammar_.fragments;
  facts["words"] = all.words.keys.size();
  facts["labels"] = Value::list_of(all.labels.views());
  facts["c_structures"] = all.shape_count();
  facts["fragments"] = all.counts.size();
  facts["singleton_share"] = all.singleton_share;
  if (words > 0)
    facts["typical_words"] = typical_words(grammar_.fragments.words, grammar_.fragments.labels, words);
}

FragmentList LfgParser::fragments(const FragmentQuery& query) const {
  const LfgFragments& all = grammar_.fragments;
  std::vector<ListedFragment> rows;
  for (int shape = 0; shape < all.shape_count(); ++shape) {
    const auto size = std::count_if(&all.node_children[all.node_starts[shape]],
                                    all.node_children.data() + all.node_starts[shape + 1],
                                    [](int children) { return children != LfgFragments::kFrontier; });
    const double count = std::accumulate(&all.counts[all.variant_starts[shape]],
                                         all.counts.data() + all.variant_starts[shape + 1], 0.0);
    rows.push_back({all.labels[all.root_label(shape)], static_cast<int>(size), count, shape});
  }
  return select_weighted_fragments(std::move(rows), query, [&](int shape) {
    return std::pair(write_shape(all, shape),
                     static_cast<float>(grammar_.masses_of_shape(shape, Discarding::none).seen));
  });
}

}  // namespace graft::core

#include "lfg/lfg_engine.h"

#include <nlohmann/json.hpp>
#include <numeric>

#include "decode/trie_chart.h"
#include "inspect/typical_words.h"
#include "lfg/analyses.h"
#include "render/write_tree.h"
#include "text/spelling.h"
#include "text/unicode.h"
#include "treebank/phrases.h"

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

LfgEngine::LfgEngine(LfgFragments fragments)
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

TagMap::Items LfgEngine::find_word(std::string_view word) const {
  const TagMap::Items items = grammar_.fragments.words.find(word);
  return items.empty() ? grammar_.fragments.words.find(encode(lowercase(decode(word)))) : items;
}

std::vector<std::vector<int>> LfgEngine::look_up(const Sentence& sentence) const {
  const TagMap& words = grammar_.fragments.words;
  const std::vector<std::string> spellings = canonical_spellings(sentence.tokens);
  const std::vector<std::string_view> labels = grammar_.fragments.labels.views();
  std::vector<std::vector<int>> readings(spellings.size());
  for (int token = 0; token < size_of(spellings); ++token) {
    const int given = sentence.tags.empty() ? kNone : find_given_tag(labels, sentence.tags[token], token);
    for (const TagMap::Items items : {find_word(spellings[token]), words.find("")}) {
      for (int item = items.begin; item < items.end; ++item) {
        if (given == kNone || words.tags[item] == given) readings[token].push_back(item);
      }
      if (!readings[token].empty()) break;
    }
  }
  return readings;
}

ScoredForest LfgEngine::build_forest(const Sentence& sentence, Discarding discarding, bool sums_variants,
                                     const Budget& budget) const {
  constexpr double kMostMatches = 5e4;
  const int length = size_of(sentence.tokens);
  const int root = grammar_.fragments.labels.size() - 1;
  const std::vector<std::vector<int>> readings = look_up(sentence);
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

Parse LfgEngine::analyse(const Sentence& sentence, const ParseSettings& settings,
                         const Budget& budget) const {
  const Decoder decoder = settings.decoding.decoder;
  if (decoder != Decoder::n_best_derivations && decoder != Decoder::monte_carlo)
    refuse_decoder("n-best-derivations and monte-carlo");
  const ScoredForest forest =
      build_forest(sentence, settings.lfg.discarding, decoder == Decoder::monte_carlo, budget);
  if (forest.forest.empty()) return {};
  const LfgSearch search{grammar_, forest, sentence.tokens, settings, budget};
  return decoder == Decoder::monte_carlo ? search.by_sampling() : search.by_best_derivations();
}

Tree LfgEngine::flat_tree(const Sentence& sentence, const ParseSettings&) const {
  const TagMap& words = grammar_.fragments.words;
  std::vector<std::string> tags;
  for (const std::vector<int>& items : look_up(sentence))
    tags.emplace_back(items.empty() ? kNoTag
                                    : grammar_.fragments.labels[words.tags[std::ranges::max(
                                          items, {}, [&](int item) { return words.values[item]; })]]);
  return tree_of_phrases(sentence.tokens, tags, {});
}

double LfgEngine::score_sentence(const Sentence& sentence, const ParseSettings& settings,
                                 const Budget& budget) const {
  ParseSettings by_derivations = settings;
  by_derivations.decoding.decoder = Decoder::n_best_derivations;
  return analyse(sentence, by_derivations, budget).log_probability;
}

double LfgEngine::score_tree(const Tree& tree, const ParseSettings& settings, const Monitor& monitor) const {
  const std::vector<std::string_view> labels = grammar_.fragments.labels.views();
  const Sentence sentence{tree.tokens, tree.tags()};
  if (!std::ranges::all_of(sentence.tags,
                           [&](const std::string& tag) { return std::ranges::count(labels, tag) > 0; }))
    return -HUGE_VAL;
  ParseSettings all_trees = settings;
  all_trees.decoding.decoder = Decoder::n_best_derivations;
  all_trees.decoding.kbest = INT_MAX;
  all_trees.flat_if_too_long = true;
  const Parse parse = Engine::parse(sentence, all_trees, monitor);
  double share = 0;
  for (const auto& [found, score] : parse.trees)
    share += parse.fallback == Fallback::none && to_brackets(found) == to_brackets(tree) ? score : 0;
  return parse.log_probability + std::log(share);
}

std::optional<Tree> LfgEngine::draw_tree(Random& random, int most_words) const {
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
  Tree tree = drawn->tree({}, true);
  return size_of(tree.tokens) <= most_words ? std::optional(std::move(tree)) : std::nullopt;
}

void LfgEngine::describe(int words, nlohmann::ordered_json& facts) const {
  const LfgFragments& all = grammar_.fragments;
  facts["words"] = all.words.keys.size();
  facts["labels"] = all.labels.views();
  facts["c_structures"] = all.shape_count();
  facts["fragments"] = all.counts.size();
  facts["singleton_share"] = all.singleton_share;
  if (words > 0)
    facts["typical_words"] = typical_words(grammar_.fragments.words, grammar_.fragments.labels, words);
}

Report LfgEngine::fragments(const FragmentQuery& query) const {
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
  return report_weighted_fragments(std::move(rows), query, [&](int shape) {
    return std::pair(write_shape(all, shape),
                     static_cast<float>(grammar_.masses_of_shape(shape, Discarding::none).seen));
  });
}

}  // namespace graft::core

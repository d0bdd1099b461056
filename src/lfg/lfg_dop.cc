#include "lfg/lfg_dop.h"

#include <numeric>
#include <set>

#include "lfg/decompose.h"
#include "lfg/lfg_names.h"
#include "lfg/lfg_parser.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

using Expanded = std::vector<int>;

// Each fragment at `root` of up to `depth`, or nothing if there are over `most`.
std::optional<std::set<Expanded>> list_expansions(const Sentence& sentence, int root,
                                                  const std::vector<int>& depths, int depth, size_t most,
                                                  const Monitor& monitor) {
  std::vector<Expanded> all{{root}};
  for (int node = root + 1; node < sentence.tree.nodes[root].after; ++node) {
    for (size_t i = all.size(); i-- > 0 && depths[node] - depths[root] < depth;) {
      if (!std::ranges::binary_search(all[i], sentence.tree.nodes[node].parent)) continue;
      monitor.check_cancelled();
      if (all.size() > most) return std::nullopt;
      all.push_back(all[i]);
      all.back().push_back(node);
    }
    if (all.size() > most) return std::nullopt;
  }
  return std::set(all.begin(), all.end());
}

// Samples up to `most` fragments at `root`: always the one of depth 1, and then draws for each greater depth
// in turn, which expand each node with probability 1/2.
std::set<Expanded> sample_expansions(const Sentence& sentence, int root, const std::vector<int>& depths,
                                     int depth, size_t most, Random& random, const Monitor& monitor) {
  std::set<Expanded> drawn{{root}};
  for (int draw = 0; draw < 2 * static_cast<int>(most) && drawn.size() < most && depth > 1; ++draw) {
    monitor.check_cancelled();
    Expanded nodes{root};
    for (int node = root + 1; node < sentence.tree.nodes[root].after;) {
      const bool goes_on = depths[node] - depths[root] < 2 + draw % (depth - 1) && random.below(2) == 0;
      if (goes_on) nodes.push_back(node);
      node = goes_on ? node + 1 : sentence.tree.nodes[node].after;
    }
    drawn.insert(std::move(nodes));
  }
  return drawn;
}

class LfgCounter {
 public:
  explicit LfgCounter(LfgFragments names) : fragments_(std::move(names)) {
    for (int label = 0; label < fragments_.labels.size(); ++label) labels_[fragments_.labels[label]] = label;
  }

  void add_sentence(const Sentence& sentence, int depth, size_t most, Random& random,
                    const Monitor& monitor) {
    const Decomposer decomposer(sentence);
    spellings_ = canonical_spellings(sentence.words);
    std::vector<int> depths{0};
    for (int node = 1; node < sentence.tree.size(); ++node)
      depths.push_back(depths[sentence.tree.nodes[node].parent] + 1);
    for (int root = 0; root < sentence.tree.size(); ++root) {
      const std::optional<std::set<Expanded>> all =
          list_expansions(sentence, root, depths, depth, most, monitor);
      for (const Expanded& expanded :
           all ? *all : sample_expansions(sentence, root, depths, depth, most, random, monitor)) {
        monitor.check_cancelled();
        add(sentence, expanded, decomposer.cut(expanded), false);
      }
      const TagMap& words = fragments_.words;
      if (sentence.tree.is_tag(root) &&
          words.total(words.find(spellings_[sentence.tree.nodes[root].begin])) == 1)
        add(sentence, {root}, decomposer.cut({&root, 1}), true);
    }
  }

  LfgFragments finish(const Monitor& monitor) && {
    std::vector<int> node_starts{0}, labels, children, variant_starts{0}, phi, pair_starts{0};
    std::array<std::vector<int>, kPairFields> columns;
    std::vector<float> counts;
    for (const auto& [shape, variants] : counts_) {
      for (size_t i = 0; i < shape.size(); i += 2)
        labels.push_back(shape[i]), children.push_back(shape[i + 1]);
      node_starts.push_back(size_of(labels));
      std::vector<std::pair<std::vector<int>, int>> sorted(variants.begin(), variants.end());
      std::ranges::stable_sort(sorted, std::greater(), &std::pair<std::vector<int>, int>::second);
      for (const auto& [numbers, count] : sorted) {
        monitor.check_cancelled();
        const size_t nodes = shape.size() / 2;
        std::ranges::copy(gsl::span(numbers).first(nodes), std::back_inserter(phi));
        for (size_t i = nodes; i < numbers.size(); ++i)
          columns[(i - nodes) % kPairFields].push_back(numbers[i]);
        pair_starts.push_back(size_of(columns[0]));
        counts.push_back(static_cast<float>(count));
      }
      variant_starts.push_back(size_of(counts));
    }
    const auto singletons = static_cast<double>(std::ranges::count(counts, 1));
    const auto share = static_cast<float>(singletons / std::accumulate(counts.begin(), counts.end(), 0.0));
    return {fragments_.labels,      fragments_.words,
            fragments_.names,       share,
            std::move(node_starts), std::move(labels),
            std::move(children),    std::move(variant_starts),
            std::move(counts),      std::move(phi),
            std::move(pair_starts), std::move(columns[0]),
            std::move(columns[1]),  std::vector<uint8_t>(columns[2].begin(), columns[2].end()),
            std::move(columns[3]),  std::move(columns[4])};
  }

 private:
  static constexpr size_t kPairFields = 5;

  void add(const Sentence& sentence, const Expanded& expanded, const LfgPiece& piece, bool as_unseen) {
    constexpr size_t kMostNumbers = 300'000'000;
    const TagMap& words = fragments_.words;
    std::vector<int> shape;
    for (const int node : piece.nodes) {
      const int label = labels_.at(sentence.tree.nodes[node].label);
      int children = std::ranges::binary_search(expanded, node) ? sentence.tree.child_count(node)
                                                                : LfgFragments::kFrontier;
      if (sentence.tree.is_tag(node) && std::ranges::binary_search(expanded, node))
        children =
            -1 -
            words.find_tag(words.find(as_unseen ? "" : spellings_[sentence.tree.nodes[node].begin]), label)
                .value_or(0);
      shape.insert(shape.end(), {label, children});
    }
    std::vector<int> numbers = piece.phi;
    const auto name = [&](std::string_view text) { return fragments_.names.find(text).value_or(0); };
    for (const auto& [index, unit, target, is_discardable] : piece.pairs) {
      const FStructure::Pair& pair = sentence.f_structure.pairs[index];
      const bool is_form = pair.kind == FStructure::Kind::form;
      const bool loses_name = is_form && as_unseen && unit == piece.phi[0];
      numbers.insert(
          numbers.end(),
          {unit, name(pair.attribute),
           static_cast<int>(pair.kind) + (is_discardable ? LfgFragments::kDiscardable : 0),
           pair.kind == FStructure::Kind::unit ? target
                                               : name(loses_name ? without_name(pair.text) : pair.text),
           is_form ? target : 0});
    }
    const size_t size = numbers.size();
    held_ += ++counts_[std::move(shape)][std::move(numbers)] == 1 ? size : 0;
    if (held_ > kMostNumbers)
      fail(Fault::limit,
           "the fragments would take over a gigabyte; lower the option longest, fragment-depth or "
           "node-fragments");
  }

  LfgFragments fragments_;
  std::map<std::string_view, int> labels_;
  std::vector<std::string> spellings_;
  std::map<std::vector<int>, std::map<std::vector<int>, int>> counts_;  // by shape and variant
  size_t held_ = 0;
};

std::vector<const Sentence*> choose_lfg_sentences(const TrainingContext& context, int longest) {
  std::vector<const Sentence*> sentences;
  for (int index = 0; index < context.corpus.size(); ++index) {
    const Sentence& sentence = context.corpus.sentences()[index];
    if (sentence.f_structure.empty())
      fail(Fault::data,
           "{}: the tree has no f-structure; the option derive-f-structures makes one as a treebank is read",
           context.corpus.place(index));
    if (size_of(sentence.words) <= longest) sentences.push_back(&sentence);
  }
  if (sentences.empty())
    fail(Fault::data, "no sentence has up to {} tokens; the option longest sets this limit", longest);
  if (size_of(sentences) < context.corpus.size())
    context.monitor.warn(
        fmt::format("left out {} sentences of over {} tokens; the option longest sets this limit",
                    context.corpus.size() - size_of(sentences), longest));
  return sentences;
}

}  // namespace

TrainedModel train_lfg_dop(const TrainingContext& context, const LfgDopOptions& options) {
  constexpr int kUsualDepth = 4;
  constexpr int kUsualLongest = 20;
  const std::vector<const Sentence*> sentences =
      choose_lfg_sentences(context, given_or(options.longest, kUsualLongest));
  const int depth = limit_or(options.fragment_depth, kUsualDepth);
  LfgCounter counter(list_lfg_names(sentences));
  Random random(context.seed);
  for (int index = 0; index < size_of(sentences); ++index) {
    context.monitor.report("cutting fragments", 1.0 * index / size_of(sentences));
    counter.add_sentence(*sentences[index], depth, options.node_fragments, random, context.monitor);
  }
  return {std::make_shared<LfgParser>(std::move(counter).finish(context.monitor))};
}

}  // namespace graft::core

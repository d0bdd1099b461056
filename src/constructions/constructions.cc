#include "constructions/constructions.h"

#include <bit>
#include <deque>
#include <set>

#include "constructions/construction_parser.h"
#include "constructions/network.h"

namespace graft::core {
namespace {

// An item as the memory buffer holds it.
struct Exemplar {
  Interpretation parse;
  std::vector<int> parents;  // of the situation that was identified
  std::vector<int> feature_sets;

  // The construction that pairs `words` with `nodes` under `root`, with all the features that the nodes have
  // in this situation.
  Construction construction(int root, const std::vector<int>& words, const std::vector<int>& nodes) const {
    Construction result{{-1}, {feature_sets[root]}, words};
    std::vector<int> images{root};
    const auto place_of = [&](int node) {
      return static_cast<int>(std::ranges::find(images, node) - images.begin());
    };
    for (const int pointed : nodes) {
      std::vector<int> path;
      for (int node = pointed; place_of(node) == size_of(images); node = parents[node]) path.push_back(node);
      for (auto node = path.rbegin(); node != path.rend(); ++node) {
        result.parents.push_back(place_of(parents[*node]));
        result.feature_sets.push_back(feature_sets[*node]);
        images.push_back(*node);
      }
      result.pointers.push_back(place_of(pointed));
    }
    return result;
  }

  bool leaves_word(int word) const {
    for (size_t i = 0; i < parse.words.size(); ++i) {
      if (parse.words[i] == word && parse.nodes[i] == Interpretation::kIgnored) return true;
    }
    return false;
  }
  bool has_word(int node) const { return std::ranges::count(parse.nodes, node) > 0; }
  // Most situations share their roles, so sharing one is no evidence for a word while anything else is
  // unexpressed.
  bool leaves_node(int node) const {
    const auto is_role = [&](int each) { return each > 0 && std::ranges::count(parents, each) > 0; };
    for (int other = 0; is_role(node) && other < size_of(parents); ++other) {
      if (!is_role(other) && !has_word(other)) return false;
    }
    return !has_word(node);
  }
};

class ConstructionLearner {
 public:
  ConstructionLearner(int memory, uint64_t seed) : memory_(memory), random_(seed) {}

  // Interprets one utterance and learns from it. The learner is never told which situation was meant.
  const Interpretation& hear(gsl::span<const Word> tokens, gsl::span<const Situation> situations,
                             const Budget& budget) {
    std::vector<int> words;
    for (const Word& token : tokens)
      words.push_back(constructicon.words.add(ConstructionParser::folded_spelling(token.form)));
    Exemplar item{comprehend(constructicon, words, situations, random_, budget)};
    for (const Situation::Node& node : situations[item.parse.situation].nodes) {
      std::set<int> features;
      for (const std::string& feature : node.features) features.insert(constructicon.features.add(feature));
      item.parents.push_back(node.parent);
      item.feature_sets.push_back(constructicon.feature_sets.add({features.begin(), features.end()}));
    }
    update(item);
    for (const Exemplar& earlier : buffer_) associate(item, earlier);
    syntagmatise(item);
    if (size_of(buffer_) == memory_) buffer_.pop_front();
    return buffer_.emplace_back(std::move(item)).parse;
  }

  Constructicon constructicon;

 private:
  // Whether a word has stood for this set of features more often than for all others together, and often
  // enough to rule out chance.
  bool is_entrenched(int word, int feature_set) {
    constexpr int kLeastUses = 3;
    const std::map<int, int>& uses = uses_of_words_[word];
    int total = 0;
    for (const auto& [set, count] : uses) total += count;
    return uses.contains(feature_set) && uses.at(feature_set) >= kLeastUses &&
           2 * uses.at(feature_set) > total;
  }

  void update(const Exemplar& item) {
    for (size_t i = 0; i < item.parse.words.size(); ++i) {
      if (item.parse.nodes[i] != Interpretation::kIgnored)
        ++uses_of_words_[item.parse.words[i]][item.feature_sets[item.parse.nodes[i]]];
    }
    for (const Interpretation::Use& use : item.parse.uses)
      network_.add(item.construction(use.instance.root, use.instance.words, use.instance.nodes), 1);
  }

  // Cross-situational learning: pairs each word that both items leave unanalysed with each node that both
  // leave unexpressed.
  void associate(const Exemplar& item, const Exemplar& earlier) {
    for (const int word : item.parse.words) {
      if (!item.leaves_word(word) || !earlier.leaves_word(word)) continue;
      for (int node = 0; node < size_of(item.parents); ++node) {
        for (int other = 0; other < size_of(earlier.parents); ++other) {
          if (item.feature_sets[node] == earlier.feature_sets[other] && item.leaves_node(node) &&
              earlier.leaves_node(other))
            network_.add(item.construction(node, {word}, {node}), 0);
        }
      }
    }
  }

  // Syntagmatisation: makes one construction of the entrenched words in each top construction's frame, which
  // is its node, that node's roles, and their fillers.
  void syntagmatise(const Exemplar& item) {
    const auto above = [&](int node) { return node < 0 ? node : item.parents[node]; };
    for (const Interpretation::Use& top : item.parse.uses) {
      const int root = top.instance.root;
      std::vector<int> words, nodes;
      for (size_t i = 0; top.is_top && i < item.parse.words.size(); ++i) {
        const int node = item.parse.nodes[i];
        if (node != root && above(node) != root && above(above(node)) != root) continue;
        if (!is_entrenched(item.parse.words[i], item.feature_sets[node])) continue;
        words.push_back(item.parse.words[i]);
        nodes.push_back(node);
      }
      if (words.size() > 1) network_.add(item.construction(root, words, nodes), 0);
    }
  }

  int memory_;
  Random random_;
  InheritanceNetwork network_{constructicon};
  std::deque<Exemplar> buffer_;
  std::map<int, std::map<int, int>> uses_of_words_;  // by word and set of features
};

}  // namespace

TrainedModel train_constructions(const TrainingContext& context, const ConstructionOptions& options) {
  constexpr int kLongestUtterance = 50;
  constexpr auto kItems = static_cast<float>(Constructicon::kItemsInProgress);
  const Corpus& corpus = context.corpus;
  for (int index = 0; index < corpus.size(); ++index) {
    if (corpus.sentences()[index].scene.situations.empty())
      fail(Fault::data, "{}: the utterance has no situations", corpus.place(index));
    if (size_of(corpus.sentences()[index].words) > kLongestUtterance)
      fail(Fault::limit, "{}: the utterance has over {} words", corpus.place(index), kLongestUtterance);
  }
  ConstructionLearner learner(options.buffer_items, context.seed);
  Constructicon::Progress progress{};
  for (int index = 0; index < corpus.size(); ++index) {
    const Sentence& item = corpus.sentences()[index];
    context.monitor.report(fmt::format("{} constructions", learner.constructicon.counts.size()),
                           1.0 * index / corpus.size());
    const Interpretation& parse =
        learner.hear(item.words, item.scene.situations, {&context.monitor, ParseSettings().max_chart_bytes});
    const auto share = [&](auto part, size_t whole) {
      return static_cast<float>(part) / static_cast<float>(whole) / kItems;
    };
    progress.identification += item.scene.meant < 0 ? -1 : share(parse.situation == item.scene.meant, 1);
    progress.situation_coverage +=
        share(std::popcount(parse.covered), item.scene.situations[parse.situation].nodes.size());
    progress.utterance_coverage += share(
        size_of(parse.nodes) - std::ranges::count(parse.nodes, Interpretation::kIgnored), parse.nodes.size());
    if ((index + 1) % Constructicon::kItemsInProgress == 0)
      learner.constructicon.progress.push_back(std::exchange(progress, {}));
  }
  return {std::make_shared<ConstructionParser>(std::move(learner.constructicon))};
}

}  // namespace graft::core

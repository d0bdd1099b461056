#include "formats/common/graph_reader.h"

#include <fmt/core.h>
#include <algorithm>
#include <numeric>

#include "base/strings.h"
#include "syntax/dependencies.h"
#include "syntax/edge_heads.h"

namespace graft::core {
namespace {

using GraphNodes = std::vector<SentenceGraph::Node>;

// Moves each word that hangs from the root, node 0, to the lowest phrase over its two neighbours.
void attach_loose_words(GraphNodes& nodes, std::vector<int>& depths) {
  std::vector<int> loose;
  int before = 0;
  for (int word = 1; word < size_of(nodes); ++word) {
    if (nodes[word].word.empty()) continue;
    if (nodes[word].parent == 0) {
      loose.push_back(word);
      continue;
    }
    int above = loose.empty() ? before : word;
    while (before != above) {
      int& deeper = depths[before] > depths[above] ? before : above;
      deeper = nodes[deeper].parent;
    }
    for (const int node : std::exchange(loose, {})) {
      nodes[node].parent = above;
      depths[node] = depths[above] + 1;
    }
    before = word;
  }
}

struct Stretch {
  int begin;
  int end;
  int node;
  bool is_head;
};

// Each node's children from left to right, once no phrase has a gap.
std::vector<std::vector<Stretch>> close_gaps(const GraphNodes& nodes, const std::vector<int>& depths,
                                             int& crossings) {
  std::vector<std::vector<Stretch>> children(nodes.size());
  std::vector<int> phrases;
  for (int node = 1, words = 0; node < size_of(nodes); ++node) {
    if (nodes[node].word.empty()) {
      phrases.push_back(node);
    } else {
      children[nodes[node].parent].push_back({words, words + 1, node, nodes[node].is_head});
      ++words;
    }
  }
  std::ranges::sort(phrases, std::greater(), [&](int node) { return depths[node]; });
  for (const int phrase : phrases) {
    std::vector<Stretch> own = std::move(children[phrase]);
    if (own.empty()) continue;
    std::ranges::sort(own, {}, &Stretch::begin);
    auto first = std::ranges::find_if(own, &Stretch::is_head);
    if (first == own.end()) first = own.begin();
    auto last = first + 1;
    while (first != own.begin() && first[-1].end == first->begin) --first;
    while (last != own.end() && last[-1].end == last->begin) ++last;
    children[phrase].assign(first, last);
    std::vector<Stretch>& above = children[nodes[phrase].parent];
    above.push_back({first->begin, last[-1].end, phrase, nodes[phrase].is_head});
    own.erase(first, last);
    for (const Stretch& raised : own) above.push_back({raised.begin, raised.end, raised.node, false});
    crossings += own.empty() ? 0 : 1;
  }
  std::ranges::sort(children[0], {}, &Stretch::begin);
  return children;
}

// Gives the tree the graph's heads and, if it is read as written, the functions that its labels do not hold.
// `sources` has each tree node's index in the graph.
void add_edges(const GraphNodes& nodes, gsl::span<const int> sources, const ReadSettings& settings,
               Sentence& sentence) {
  Tree& tree = sentence.tree;
  std::vector<std::string_view> edges(tree.size());
  for (int node = 1; node < tree.size(); ++node) {
    const SentenceGraph::Node& source = nodes[sources[node]];
    // A node that was moved up has its function in another phrase.
    if (source.parent == sources[tree.nodes[node].parent])
      edges[node] = source.is_head ? "HD" : std::string_view(source.function);
    if (drops_nothing(settings.trees) && !source.function.empty() &&
        (tree.is_tag(node) || !settings.cleaning.keeps_function_tags)) {
      tree.edge_labels.resize(tree.size());
      tree.edge_labels[node] = source.function;
    }
  }
  const bool has_phrases = tree.size() > size_of(sentence.words) + 1;
  if (has_phrases && !has_relations(tree)) tree.head_children = find_heads_by_edges(sentence, edges);
}

}  // namespace

std::vector<int> GraphReader::find_depths(const SentenceGraph& graph) const {
  constexpr int kUnknown = -1;
  std::vector<int> depths(graph.nodes.size(), kUnknown);
  depths[0] = 0;
  std::vector<int> path;
  for (int start = 1; start < size_of(depths); ++start) {
    int node = start;
    for (; depths[node] == kUnknown; node = graph.nodes[node].parent) {
      if (path.size() == depths.size())
        reject_tree(fmt::format("'{}' is among its own descendants", excerpt(graph.nodes[node].label)));
      path.push_back(node);
    }
    for (; !path.empty(); path.pop_back()) {
      depths[path.back()] = depths[node] + 1;
      node = path.back();
      if (graph.nodes[node].word.empty()) check_depth(depths[node], tree_start_);
    }
  }
  return depths;
}

Sentence GraphReader::to_sentence(SentenceGraph graph) {
  GraphNodes& nodes = graph.nodes;
  nodes.insert(nodes.begin(), {.label = std::string(kRootLabel)});
  for (SentenceGraph::Node& node : gsl::span(nodes).subspan(1)) {
    if (node.label.empty()) reject_tree("a word has no tag, or a phrase no label");
    ++node.parent;
    if (node.function.find_first_not_of('-') == std::string::npos) node.function.clear();
    node.is_head = node.is_head || is_head_edge(node.function);
    // What hangs from a virtual root is attached to nothing.
    if (nodes[node.parent].word.empty() && nodes[node.parent].label == "VROOT") node.parent = 0;
  }
  std::vector<int> depths = find_depths(graph);
  attach_loose_words(nodes, depths);
  const std::vector<std::vector<Stretch>> children = close_gaps(nodes, depths, crossings_);

  constexpr int kClose = -1;
  SentenceBuilder builder;
  std::vector<int> sources;  // by node of the tree, its node in the graph
  int offset = 0;
  for (std::vector<int> agenda{0}; !agenda.empty();) {
    const int index = agenda.back();
    agenda.pop_back();
    if (index == kClose) {
      builder.close();
      continue;
    }
    sources.push_back(index);
    SentenceGraph::Node& node = nodes[index];
    if (!node.word.empty()) {
      const int end = offset + size_of(node.word);
      builder.add_word(std::move(node.label), Word{.form = std::move(node.word),
                                                   .begin = std::exchange(offset, end + 1),
                                                   .end = end,
                                                   .features = std::move(node.features),
                                                   .lemma = std::move(node.lemma)});
      continue;
    }
    builder.open(settings_.cleaning.keeps_function_tags && !node.function.empty()
                     ? node.label + "-" + node.function
                     : node.label);
    agenda.push_back(kClose);
    for (auto child = children[index].rbegin(); child != children[index].rend(); ++child)
      agenda.push_back(child->node);
  }
  Sentence sentence = std::move(builder).finish();
  add_edges(nodes, sources, settings_, sentence);
  return sentence;
}

}  // namespace graft::core

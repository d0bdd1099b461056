#include "formats/common/graph_reader.h"

#include <algorithm>
#include <numeric>

#include "base/strings.h"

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
    // What hangs from a virtual root is attached to nothing.
    if (nodes[node.parent].word.empty() && nodes[node.parent].label == "VROOT") node.parent = 0;
  }
  std::vector<int> depths = find_depths(graph);
  attach_loose_words(nodes, depths);
  const std::vector<std::vector<Stretch>> children = close_gaps(nodes, depths, crossings_);

  constexpr int kClose = -1;
  SentenceBuilder builder;
  for (std::vector<int> agenda{0}; !agenda.empty();) {
    const int index = agenda.back();
    agenda.pop_back();
    if (index == kClose) {
      builder.close();
      continue;
    }
    SentenceGraph::Node& node = nodes[index];
    if (!node.word.empty()) {
      builder.add_word(std::move(node.label), std::move(node.word));
      continue;
    }
    const bool has_function = node.function.find_first_not_of('-') != std::string::npos;
    builder.open(settings_.cleaning.keeps_function_tags && has_function ? node.label + "-" + node.function
                                                                        : node.label);
    agenda.push_back(kClose);
    for (auto child = children[index].rbegin(); child != children[index].rend(); ++child)
      agenda.push_back(child->node);
  }
  return std::move(builder).finish();
}

}  // namespace graft::core

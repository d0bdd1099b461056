#include "formats/brackets/discbracket.h"

#include <map>

#include "base/error.h"
#include "base/strings.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

struct PlacedWord {
  unsigned position;
  std::string form;
};

std::optional<PlacedWord> read_placed_word(std::string_view leaf, gsl::span<const std::string_view> listed) {
  const std::string_view digits = leaf.substr(0, leaf.find_first_not_of("0123456789"));
  const std::optional<unsigned> position = to_number<unsigned>(digits);
  if (!position) return std::nullopt;
  const std::string_view rest = leaf.substr(digits.size());
  if (rest.size() > 1 && rest[0] == '=') return PlacedWord{*position, std::string(rest.substr(1))};
  if (!rest.empty() || *position >= listed.size()) return std::nullopt;
  return PlacedWord{*position, unescape_brackets(std::string(listed[*position]))};
}

}  // namespace

std::optional<SentenceGraph> read_discbracket(const Sentence& written, std::string_view after_tab) {
  std::vector<std::string_view> listed = split(after_tab);
  if (listed.size() != written.words.size()) listed.clear();
  std::vector<PlacedWord> words;
  for (const Word& leaf : written.words) {
    std::optional<PlacedWord> word = read_placed_word(leaf.form, listed);
    if (!word) return std::nullopt;
    words.push_back(std::move(*word));
  }
  if (words.empty() || (words.size() == 1 && words[0].position != 0)) return std::nullopt;
  std::map<unsigned, int> ranks;
  for (const PlacedWord& word : words) {
    if (!ranks.emplace(word.position, 0).second)
      fail(Fault::data, "two words have the position {}", word.position);
  }
  int next_rank = 0;
  for (auto& [position, rank] : ranks) rank = next_rank++;

  const Tree& tree = written.tree;
  SentenceGraph graph{std::vector<SentenceGraph::Node>(words.size())};
  std::vector<int> places(tree.size());  // in the graph; a node that is left out has its parent's
  for (int index = 0; index < tree.size(); ++index) {
    const Tree::Node& source = tree.nodes[index];
    SentenceGraph::Node node{.label = source.label,
                             .parent = source.parent == kNone ? kNone : places[source.parent],
                             .is_head = source.label.ends_with("-HD") || source.label.ends_with("-hd")};
    if (tree.is_tag(index)) {
      node.word = std::move(words[source.begin].form);
      node.features = written.words[source.begin].features;
      node.lemma = written.words[source.begin].lemma;
      graph.nodes[ranks[words[source.begin].position]] = std::move(node);
    } else if (node.label.empty() || (is_wrapper(node.label) && node.parent == kNone)) {
      places[index] = node.parent;
    } else {
      places[index] = size_of(graph.nodes);
      graph.nodes.push_back(std::move(node));
    }
  }
  return graph;
}

}  // namespace graft::core

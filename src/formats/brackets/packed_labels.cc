#include "formats/brackets/packed_labels.h"

#include <algorithm>

#include "base/strings.h"
#include "syntax/clean.h"
#include "syntax/edge_heads.h"

namespace graft::core {
namespace {

constexpr std::string_view kFeatureMark = "##";

void give_features(std::string_view packed, Word& word) {
  std::string features;
  for (const std::string_view feature : split(packed, "|")) {
    const size_t equals = feature.find('=');
    if (feature.starts_with("lem=") || feature.starts_with("lemma=")) {
      word.lemma = OptionalText(feature.substr(equals + 1));
    } else if (feature != "_") {
      features.append(features.empty() ? "" : "|").append(feature);
    }
  }
  word.features = OptionalText(features);
}

std::string_view first_function_tag(std::string_view label) {
  const std::string_view rest = label.substr(std::min(without_function_tags(label).size() + 1, label.size()));
  return rest.starts_with('-') ? "" : without_function_tags(rest);
}

}  // namespace

void unpack_features(Sentence& sentence) {
  for (int node = 0; node < sentence.tree.size(); ++node) {
    std::string& label = sentence.tree.nodes[node].label;
    if (!label.ends_with(kFeatureMark)) continue;
    const std::string_view inner = std::string_view(label).substr(0, label.size() - kFeatureMark.size());
    const size_t mark = inner.find(kFeatureMark, 1);
    if (mark == std::string_view::npos) continue;
    if (sentence.tree.is_tag(node))
      give_features(inner.substr(mark + kFeatureMark.size()),
                    sentence.words[sentence.tree.nodes[node].begin]);
    label.resize(mark);
  }
}

void unpack_heads(Sentence& sentence) {
  const auto is_negras = [](const Tree::Node& node) {
    return node.label.ends_with("-HD") || node.label.ends_with("-hd") || node.label.ends_with("-NK");
  };
  if (std::ranges::none_of(sentence.tree.nodes, is_negras)) return;
  std::vector<std::string_view> edges;
  edges.reserve(sentence.tree.nodes.size());
  for (const Tree::Node& node : sentence.tree.nodes) edges.push_back(first_function_tag(node.label));
  sentence.tree.head_children = find_heads_by_edges(sentence, edges);
}

}  // namespace graft::core

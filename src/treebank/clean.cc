#include "treebank/clean.h"

namespace graft::core {
namespace {

constexpr std::string_view kEmptyElement = "-NONE-";

bool is_wrapper(std::string_view label) { return label == kRootLabel || label == "TOP" || label == "VROOT"; }

// For each token position, how many real words come before it.
std::vector<int> count_words(const Tree& tree) {
  std::vector<int> words{0};
  for (int node = 0; node < tree.size(); ++node) {
    if (tree.is_tag(node)) words.push_back(words.back() + (tree.nodes[node].label == kEmptyElement ? 0 : 1));
  }
  return words;
}

}  // namespace

std::string_view without_function_tags(std::string_view label) {
  return label.starts_with('-') ? label : label.substr(0, label.find_first_of("-=", 1));
}

Tree clean(const Tree& tree) {
  const std::vector<int> words = count_words(tree);
  const auto width = [&](const Tree::Node& node) { return words[node.end] - words[node.begin]; };
  const auto is_kept = [&](const Tree::Node& node) {
    if (node.label.empty() || (is_wrapper(node.label) && width(node) == words.back())) return false;
    if (node.parent == Tree::kNoParent) return true;
    const Tree::Node& parent = tree.nodes[node.parent];
    return width(node) != width(parent) ||
           without_function_tags(node.label) != without_function_tags(parent.label);
  };

  TreeBuilder builder;
  builder.open(std::string(kRootLabel));
  tree.walk(
      [&](int index) {
        const Tree::Node& node = tree.nodes[index];
        std::string label(without_function_tags(node.label));
        if (!tree.is_tag(index)) {
          if (is_kept(node)) builder.open(std::move(label));
        } else if (width(node) > 0) {
          builder.add_word(std::move(label), tree.tokens[node.begin].text);
        }
      },
      [&](int index) {
        if (!tree.is_tag(index) && is_kept(tree.nodes[index])) builder.close();
      });
  builder.close();
  Tree cleaned = std::move(builder).finish();
  cleaned.nodes.shrink_to_fit();
  cleaned.tokens.shrink_to_fit();
  return cleaned;
}

}  // namespace graft::core

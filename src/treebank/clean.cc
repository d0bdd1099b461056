#include "treebank/clean.h"

#include "base/strings.h"

namespace graft::core {
namespace {

// CorpusSearch marks these by their spelling, where Penn has a tag for them.
bool is_corpus_search_extra(std::string_view tag, std::string_view word) {
  if (tag == "ID" || tag == "CODE" || tag == "METADATA") return true;
  if (word == "0") return tag == "C" || tag == "P" || tag == "TO" || tag.starts_with('W');
  return word.starts_with('*') && tag != "SYM" && tag != "PU";
}

// For each token position, how many real words come before it.
std::vector<int> count_words(const Tree& tree, const ReadSettings& settings) {
  std::vector<int> words{0};
  for (int node = 0, dropped_until = 0; node < tree.size(); ++node) {
    const Tree::Node& source = tree.nodes[node];
    const std::string_view word = tree.is_tag(node) ? std::string_view(tree.tokens[source.begin].text) : "";
    const bool is_empty_element =
        source.label == "-NONE-" && tree.is_tag(node) && tree.conllu.empty() && !tree.is_bare;
    const bool is_extra = settings.format == TreebankFormat::psd &&
                          is_corpus_search_extra(without_function_tags(source.label), word);
    if ((is_empty_element || is_extra) && settings.trees != TreeReading::written)
      dropped_until = std::max(dropped_until, source.after);
    if (tree.is_tag(node)) words.push_back(words.back() + (node < dropped_until ? 0 : 1));
  }
  return words;
}

// Function tags are kept with a hyphen before each. Indices, and Keyaki's notes after ';', never are.
std::string clean_label(std::string_view label, bool is_tag, const ReadSettings& settings) {
  if (settings.trees == TreeReading::written) return std::string(label);
  std::string cleaned(without_function_tags(label, settings.label_separators));
  if (!settings.keeps_function_tags || is_tag) return cleaned;
  const std::string_view rest = label.substr(cleaned.size());
  for (const std::string_view part : split(rest.substr(0, rest.find(';')), settings.label_separators)) {
    if (!to_number<unsigned>(part)) cleaned.append("-").append(part);
  }
  return cleaned;
}

// A word that has the separator in it has it in its lemma too, so the one in the middle divides them.
std::string without_lemma(const std::string& leaf, std::string_view separator) {
  std::vector<size_t> places;
  for (size_t at = 0; !separator.empty() && (at = leaf.find(separator, at + 1)) != std::string::npos;) {
    if (at + separator.size() < leaf.size()) places.push_back(at);
  }
  return places.empty() ? leaf : leaf.substr(0, places[places.size() / 2]);
}

}  // namespace

std::string_view without_function_tags(std::string_view label, std::string_view separators) {
  return label.starts_with('-') ? label : label.substr(0, label.find_first_of(separators, 1));
}

Tree clean(const Tree& tree, const ReadSettings& settings) {
  const std::vector<int> words = count_words(tree, settings);
  const auto width = [&](const Tree::Node& node) { return words[node.end] - words[node.begin]; };
  const auto category = [&](const Tree::Node& node) {
    return without_function_tags(node.label, settings.label_separators);
  };
  const auto is_kept = [&](const Tree::Node& node) {
    if (node.label.empty() || (is_wrapper(node.label) && width(node) == words.back())) return false;
    if (node.parent == Tree::kNoParent || settings.trees == TreeReading::written) return true;
    const Tree::Node& parent = tree.nodes[node.parent];
    return width(node) != width(parent) || category(node) != category(parent);
  };

  TreeBuilder builder;
  builder.open(std::string(kRootLabel));
  tree.walk(
      [&](int index) {
        const Tree::Node& node = tree.nodes[index];
        std::string label = clean_label(node.label, tree.is_tag(index), settings);
        if (!tree.is_tag(index)) {
          if (is_kept(node)) builder.open(std::move(label));
        } else if (width(node) > 0) {
          builder.add_word(std::move(label),
                           without_lemma(tree.tokens[node.begin].text, settings.lemma_separator));
        }
      },
      [&](int index) {
        if (!tree.is_tag(index) && is_kept(tree.nodes[index])) builder.close();
      });
  builder.close();
  Tree cleaned = std::move(builder).finish();
  cleaned.nodes.shrink_to_fit();
  cleaned.tokens.shrink_to_fit();
  cleaned.conllu = tree.conllu;
  if (cleaned.tokens.size() == tree.tokens.size()) cleaned.dependencies = tree.dependencies;
  cleaned.is_bare = tree.is_bare;
  return cleaned;
}

}  // namespace graft::core

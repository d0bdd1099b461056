#include "syntax/clean.h"

#include "base/strings.h"

namespace graft::core {
namespace {

// Whether a leaf is a note or an empty element. CorpusSearch marks empty elements by their spelling, where
// Penn has a tag for them.
bool is_corpus_search_extra(std::string_view tag, std::string_view word) {
  if (tag == "ID" || tag == "CODE" || tag == "METADATA") return true;
  if (word == "0") return tag == "C" || tag == "P" || tag == "TO" || tag.starts_with('W');
  return word.starts_with('*') && tag != "SYM" && tag != "PU";
}

// For each token position, how many real words come before it.
std::vector<int> count_words(const Sentence& sentence, const CleanSettings& settings) {
  const Tree& tree = sentence.tree;
  std::vector<int> words{0};
  for (int node = 0, dropped_until = 0; node < tree.size(); ++node) {
    const Tree::Node& source = tree.nodes[node];
    const std::string_view word = tree.is_tag(node) ? std::string_view(sentence.form_under(node)) : "";
    const bool is_empty_element =
        source.label == "-NONE-" && tree.is_tag(node) && !sentence.supplement && !sentence.is_unannotated;
    const bool is_extra =
        settings.is_corpus_search && is_corpus_search_extra(without_function_tags(source.label), word);
    if ((is_empty_element || is_extra) && !settings.keeps_everything)
      dropped_until = std::max(dropped_until, source.after);
    if (tree.is_tag(node)) words.push_back(words.back() + (node < dropped_until ? 0 : 1));
  }
  return words;
}

// Function tags are kept with a hyphen before each. Indices, and Keyaki's notes after ';', never are.
std::string clean_label(std::string_view label, bool is_tag, const CleanSettings& settings) {
  if (settings.keeps_everything) return std::string(label);
  std::string cleaned(without_function_tags(label, settings.label_separators));
  if (!settings.keeps_function_tags || is_tag) return cleaned;
  const std::string_view rest = label.substr(cleaned.size());
  for (const std::string_view part : split(rest.substr(0, rest.find(';')), settings.label_separators)) {
    if (!to_number<unsigned>(part)) cleaned.append("-").append(part);
  }
  return cleaned;
}

// Drops the lemma from a leaf that has both word and lemma. A word that holds the separator has it in its
// lemma too, so the middle one divides them.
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

Sentence clean(const Sentence& sentence, const CleanSettings& settings) {
  const Tree& tree = sentence.tree;
  const std::vector<int> words = count_words(sentence, settings);
  const auto width = [&](const Tree::Node& node) { return words[node.end] - words[node.begin]; };
  const auto category = [&](const Tree::Node& node) {
    return without_function_tags(node.label, settings.label_separators);
  };
  const auto is_kept = [&](const Tree::Node& node) {
    if (node.label.empty() || (is_wrapper(node.label) && width(node) == words.back())) return false;
    if (node.parent == kNone || settings.keeps_everything) return true;
    const Tree::Node& parent = tree.nodes[node.parent];
    return width(node) != width(parent) || category(node) != category(parent);
  };

  SentenceBuilder builder;
  builder.open(std::string(kRootLabel));
  tree.walk(
      [&](int index) {
        const Tree::Node& node = tree.nodes[index];
        std::string label = clean_label(node.label, tree.is_tag(index), settings);
        if (!tree.is_tag(index)) {
          if (is_kept(node)) builder.open(std::move(label));
        } else if (width(node) > 0) {
          builder.add_word(std::move(label),
                           without_lemma(sentence.form_under(index), settings.lemma_separator));
        }
      },
      [&](int index) {
        if (!tree.is_tag(index) && is_kept(tree.nodes[index])) builder.close();
      });
  builder.close();
  Sentence cleaned = std::move(builder).finish();
  cleaned.tree.nodes.shrink_to_fit();
  cleaned.words.shrink_to_fit();
  cleaned.is_unannotated = sentence.is_unannotated;
  if (cleaned.words.size() != sentence.words.size()) return cleaned;
  cleaned.dependencies = sentence.dependencies;
  cleaned.supplement = sentence.supplement;
  // The words of a sentence with a supplement came with fields of their own, and cleaning leaves them alone.
  if (sentence.supplement) cleaned.words = sentence.words;
  return cleaned;
}

}  // namespace graft::core

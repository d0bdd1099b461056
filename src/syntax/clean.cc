#include "syntax/clean.h"

#include <algorithm>

#include "base/strings.h"
#include "text/unicode.h"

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

// A leaf's word, and its lemma if it has one. A word that holds the separator has it in its lemma too, so the
// middle one divides them.
std::pair<std::string_view, std::string_view> split_lemma(std::string_view leaf, std::string_view separator) {
  if (separator.empty() || separator == kNoLemmas) return {leaf, ""};
  std::vector<size_t> places;
  for (size_t at = 0; (at = leaf.find(separator, at + 1)) != std::string_view::npos;) {
    if (at + separator.size() < leaf.size()) places.push_back(at);
  }
  if (places.empty()) return {leaf, ""};
  const size_t middle = places[places.size() / 2];
  return {leaf.substr(0, middle), leaf.substr(middle + separator.size())};
}

// Gives a cleaned tree the heads and edge labels of its source. `places` has each source node's index in it,
// or none. A head that was left out passes its role to its own head, or else to the first child.
void carry_edges(const Tree& source, gsl::span<const int> places, Tree& cleaned) {
  if (!source.edge_labels.empty()) {
    cleaned.edge_labels.resize(cleaned.size());
    for (int node = 0; node < source.size(); ++node) {
      if (places[node] != kNone) cleaned.edge_labels[places[node]] = source.edge_labels[node];
    }
  }
  if (source.head_children.empty() || cleaned.size() == 0) return;
  std::vector<int>& heads = cleaned.head_children;
  for (int node = 0; node < cleaned.size(); ++node) heads.push_back(cleaned.is_tag(node) ? kNone : node + 1);
  std::vector<int> stand_ins(places.begin(), places.end());
  for (int node = source.size() - 1; node >= 0; --node) {
    if (source.is_tag(node)) continue;
    const int head = stand_ins[source.head_children[node]];
    if (places[node] == kNone) stand_ins[node] = head;
    if (places[node] != kNone && head != kNone) heads[places[node]] = head;
  }
  if (stand_ins[0] != kNone) heads[0] = stand_ins[0];
}

}  // namespace

std::string_view without_function_tags(std::string_view label, std::string_view separators) {
  return label.starts_with('-') ? label : label.substr(0, label.find_first_of(separators, 1));
}

// Nearly every word must have a hyphen inside it, and a good part of them must start as their lemmas do.
// A few words may all be compounds, such as "Coca-Cola" and "so-so", so most of those must look inflected
// too.
bool have_lemmas(gsl::span<const Sentence> sentences, bool is_corpus_search) {
  constexpr int kManyWords = 20;
  int words = 0;
  int divided = 0;
  int alike = 0;
  int inflected = 0;
  for (const Sentence& sentence : sentences) {
    const std::vector<int> before = count_words(sentence, {.is_corpus_search = is_corpus_search});
    for (int index = 0; index < size_of(sentence.words); ++index) {
      const std::string& leaf = sentence.words[index].form;
      const auto [form, lemma] = split_lemma(leaf, "-");
      const bool is_bare_mark = lemma.empty() && classify(decode(leaf)[0]) == CharacterClass::punctuation;
      if (before[index + 1] == before[index] || is_bare_mark) continue;
      ++words;
      if (lemma.empty()) continue;
      ++divided;
      const char32_t initial = lowercase(decode(form))[0];
      alike += initial == lowercase(decode(lemma))[0] ? 1 : 0;
      inflected += initial == decode(lemma)[0] && form != lemma ? 1 : 0;
    }
  }
  if (!is_corpus_search && words < kManyWords && (words < 2 || 2 * inflected <= words)) return false;
  return words > 0 && 5 * divided >= 4 * words && 3 * alike >= divided;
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
  std::vector<int> places(tree.size(), kNone);
  int offset = 0;
  tree.walk(
      [&](int index) {
        const Tree::Node& node = tree.nodes[index];
        if (width(node) == 0 || (!tree.is_tag(index) && !is_kept(node))) return;
        places[index] = builder.size();
        std::string label = clean_label(node.label, tree.is_tag(index), settings);
        if (!tree.is_tag(index)) return builder.open(std::move(label));
        const Word& source = sentence.words[node.begin];
        const auto [form, lemma] = split_lemma(source.form, settings.lemma_separator);
        builder.add_word(std::move(label), Word{.form = std::string(form),
                                                .begin = offset,
                                                .end = offset + size_of(form),
                                                .features = source.features,
                                                .lemma = lemma.empty() ? source.lemma : OptionalText(lemma)});
        offset += size_of(form) + 1;
      },
      [&](int index) {
        if (!tree.is_tag(index) && places[index] != kNone) builder.close();
      });
  builder.close();
  Sentence cleaned = std::move(builder).finish();
  cleaned.tree.nodes.shrink_to_fit();
  cleaned.words.shrink_to_fit();
  carry_edges(tree, places, cleaned.tree);
  cleaned.is_unannotated = sentence.is_unannotated;
  if (cleaned.words.size() != sentence.words.size()) return cleaned;
  cleaned.dependencies = sentence.dependencies;
  cleaned.supplement = sentence.supplement;
  // The words of a sentence with a supplement came with fields of their own, and cleaning leaves them alone.
  if (sentence.supplement) cleaned.words = sentence.words;
  return cleaned;
}

}  // namespace graft::core

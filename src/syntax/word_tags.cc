#include "syntax/word_tags.h"

#include <algorithm>
#include <array>
#include <map>

#include "base/strings.h"
#include "syntax/clean.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// Each universal tag, with the Penn tags that usually stand for it.
constexpr auto kUniversalTags = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"ADJ", "JJ JJR JJS AFX"},
    {"ADP", "IN RP"},
    {"ADV", "RB RBR RBS WRB"},
    {"AUX", "MD"},
    {"CCONJ", "CC"},
    {"DET", "DT PDT WDT"},
    {"INTJ", "UH"},
    {"NOUN", "NN NNS"},
    {"NUM", "CD"},
    {"PART", "POS TO"},
    {"PRON", "PRP PRP$ WP WP$ EX"},
    {"PROPN", "NNP NNPS"},
    {"PUNCT", ". , : `` '' -LRB- -RRB- HYPH NFP"},
    {"SCONJ", ""},
    {"SYM", "$ #"},
    {"VERB", "VB VBD VBG VBN VBP VBZ"},
    {"X", "FW LS ADD GW XX"},
});

// The universal tag for a universal or a Penn tag, or nothing.
std::string_view usual_universal_tag(std::string_view tag) {
  static const auto table = [] {
    std::map<std::string_view, std::string_view> all;
    for (const auto& [universal, penn_tags] : kUniversalTags) {
      all[universal] = universal;
      for (const std::string_view penn : split(penn_tags)) all[penn] = universal;
    }
    return all;
  }();
  const auto found = table.find(tag);
  return found == table.end() ? "" : found->second;
}

bool is_form_among(const std::string& form, std::string_view forms) {
  return forms.find(' ' + encode(lowercase(decode(form))) + ' ') != std::string_view::npos;
}

// A form of "be" is nearly always an auxiliary or a copula. "Have" and "do" are auxiliaries before a VP.
bool is_auxiliary_verb(const Tree& tree, int leaf, const std::string& form) {
  if (is_form_among(form, " be am is are was were been being 'm 're 's ’m ’re ’s ")) return true;
  if (!is_form_among(form, " have has had having 've 'd ’ve ’d do does did ")) return false;
  constexpr int kSistersTried = 4;
  const int end = tree.nodes[std::max(tree.nodes[leaf].parent, 0)].after;
  for (int sister = leaf + 1, tried = 0; sister < end && tried < kSistersTried; ++tried) {
    if (without_function_tags(tree.nodes[sister].label) == "VP") return true;
    sister = tree.nodes[sister].after;
  }
  return false;
}

std::string_view nearest_universal_tag(const Tree& tree, int leaf, const std::string& form) {
  const std::string& tag = tree.nodes[leaf].label;
  const std::string_view phrase =
      without_function_tags(tree.nodes[std::max(tree.nodes[leaf].parent, 0)].label);
  const std::string_view usual = usual_universal_tag(tag);
  if (tag == "IN" && phrase == "SBAR") return "SCONJ";
  if (tag == "TO" && phrase == "PP") return "ADP";
  if (tag == "RB" && is_form_among(form, " not n't n’t ")) return "PART";
  if (usual == "VERB" && is_auxiliary_verb(tree, leaf, form)) return "AUX";
  if (!usual.empty()) return usual;
  const auto is_mark = [](char32_t character) { return classify(character) == CharacterClass::punctuation; };
  return std::ranges::all_of(decode(form), is_mark) ? "PUNCT" : "X";
}

}  // namespace

bool has_universal_tags(const Tree& tree) {
  return std::ranges::all_of(tree.tags(),
                             [](const std::string& tag) { return usual_universal_tag(tag) == tag; });
}

void copy_leaf_tags(const Tree& tree, gsl::span<Word> words) {
  const std::vector<std::string> tags = tree.tags();
  const bool are_universal = has_universal_tags(tree);
  for (size_t word = 0; word < tags.size(); ++word) {
    OptionalText& own = are_universal ? words[word].upos : words[word].xpos;
    if (own.empty() && tags[word] != kNoTag) own = OptionalText(tags[word]);
  }
}

void derive_universal_tags(const Tree& tree, gsl::span<Word> words) {
  for (int node = 0; node < tree.size(); ++node) {
    if (!tree.is_tag(node)) continue;
    Word& word = words[tree.nodes[node].begin];
    if (word.upos.empty()) word.upos = OptionalText(nearest_universal_tag(tree, node, word.form));
  }
}

}  // namespace graft::core

#include "render/write_conllu.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/strings.h"
#include "treebank/conllu.h"
#include "treebank/dependencies.h"

namespace graft::core {
namespace {

constexpr auto kUniversalTags =
    std::to_array<std::string_view>({"ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM",
                                     "PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"});

// A tab or a line end would break the row.
std::string as_field(std::string_view text) {
  std::string field(text);
  std::ranges::replace_if(
      field, [](char character) { return kAsciiSpaces.find(character) != std::string_view::npos; }, ' ');
  return field;
}

}  // namespace

std::string to_conllu(const Tree& tree) {
  if (!tree.conllu.empty() || tree.tokens.empty()) return tree.conllu;
  std::string text = "# text = ";
  std::string rows;
  for (size_t i = 0; i < tree.tokens.size(); ++i) {
    const bool is_joined = i + 1 < tree.tokens.size() && tree.tokens[i + 1].begin == tree.tokens[i].end;
    const std::string word = is_blank(tree.tokens[i].text) ? "_" : as_field(tree.tokens[i].text);
    text += word + (is_joined ? "" : " ");
    rows += fmt::format("{}\t{}\t_\t_\t_\t_\t_\t_\t_\t{}\n", i + 1, word, is_joined ? "SpaceAfter=No" : "_");
  }
  text.back() = '\n';
  return fill_conllu(text + rows, tree);
}

std::string fill_conllu(std::string_view sentence, const Tree& tree) {
  using enum ConlluSentence::Column;
  const std::vector<Dependency> dependencies = find_dependencies(tree);
  std::vector<std::array<std::string, 3>> found;  // for each word: its tag, head and relation
  for (int node = 0; node < tree.size(); ++node) {
    if (!tree.is_tag(node)) continue;
    const Dependency& dependency = dependencies[found.size()];
    found.push_back(
        {as_field(tree.nodes[node].label), std::to_string(dependency.head), as_field(dependency.relation)});
  }
  const bool is_universal = std::ranges::all_of(
      found, [](const auto& word) { return std::ranges::count(kUniversalTags, word[0]) > 0; });

  ConlluSentence filled(sentence);
  auto word = found.begin();
  for (ConlluSentence::Row& row : filled.rows) {
    if (!row.is_word) continue;
    if (std::string_view& tag = row.fields[is_universal ? upos : xpos]; tag == "_") tag = (*word)[0];
    row.fields[head] = tree.is_bare ? std::string_view("_") : (*word)[1];
    row.fields[relation] = tree.is_bare ? std::string_view("_") : (*word)[2];
    ++word;
  }
  return filled.write();
}

}  // namespace graft::core

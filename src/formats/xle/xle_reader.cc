#include "formats/xle/xle_reader.h"

#include <fmt/core.h>
#include <set>

#include "base/strings.h"
#include "formats/xle/xle_choices.h"
#include "formats/xle/xle_constraints.h"

namespace graft::core {

// The facts of a packed clause that hold in its one reading.
struct XleReader::Facts {
  using Term = PrologClause::Term;

  Facts(const PrologClause& source, XleChoices& choices) : clause(source) {
    for (const size_t section : {4, 5}) {
      for (const int index : clause.argument(clause.whole(), section).arguments) {
        const Term& wrapped = clause.terms[index];
        if (!is_term(wrapped, "cf", 2) || !choices.holds(wrapped.arguments[0])) continue;
        const Term& fact = clause.argument(wrapped, 1);
        if (section == 4) constraints.push_back(&fact);
        if (section == 5 && fact.arguments.size() >= 2) by_id.try_emplace({fact.name, field(fact, 0)}, &fact);
        if (section == 5 && is_term(fact, "subtree", 4)) subtrees.push_back(&fact);
      }
    }
  }

  std::string_view field(const Term& fact, size_t index) const { return clause.argument(fact, index).name; }
  const Term* find(std::string_view kind, size_t arity, std::string_view id) const {
    const auto found = by_id.find({kind, id});
    return found == by_id.end() || found->second->arguments.size() != arity ? nullptr : found->second;
  }

  const Term* find_root() const {
    std::set<std::string_view> below;
    for (const Term* subtree : subtrees) below.insert({field(*subtree, 2), field(*subtree, 3)});
    const auto root = std::ranges::find_if(
        subtrees, [&](const Term* subtree) { return !below.contains(field(*subtree, 0)); });
    return root == subtrees.end() ? nullptr : *root;
  }

  const PrologClause& clause;
  std::vector<const Term*> constraints;
  std::vector<const Term*> subtrees;
  std::map<std::pair<std::string_view, std::string_view>, const Term*> by_id;
};

namespace {

// A c-structure with its morphemes, in preorder.
struct XleNode {
  std::string_view label;
  int parent;
  std::vector<std::string_view> ids;  // its own, and those of the partial subtrees that binarise it
  const PrologClause::Term* terminal = nullptr;
  bool has_phrases = false;
};

// The English tokeniser writes "^ every" for a word that had a capital, and "a_" for an article.
std::string_view without_marks(std::string_view token) {
  if (token.starts_with("^ ")) token.remove_prefix(2);
  if (token.size() > 1 && token.ends_with('_')) token.remove_suffix(1);
  return trim(token);
}

constexpr std::string_view kClauseStart = "fstructure(";

// Where the first clause after `position` starts that is first in its line, or else the end of the text.
size_t find_next_clause(std::string_view text, size_t position) {
  while ((position = text.find(kClauseStart, position + 1)) != std::string_view::npos) {
    const size_t before = text.find_last_not_of(" \t", position - 1);
    if (before != std::string_view::npos && text[before] == '\n') return position;
  }
  return text.size();
}

}  // namespace

std::optional<Sentence> XleReader::next() {
  while (true) {
    // Some exports end in a line of credits.
    if (position_ > 0 && text_.find('(', position_) == std::string_view::npos) return std::nullopt;
    position_ = PrologClause::skip_layout(text_, position_);
    if (position_ == text_.size()) return std::nullopt;
    start_tree(position_);
    if (next_clause_ <= position_) next_clause_ = find_next_clause(text_, position_);
    is_in_clause_ = true;
    const auto clause =
        PrologClause::read(text_.substr(0, next_clause_), position_,
                           [&](size_t position, std::string_view cause) { reject(position, cause); });
    if (!clause) return std::nullopt;
    is_in_clause_ = false;
    if (!is_term(clause->whole(), "fstructure", 6))
      reject_tree("the clause is not an fstructure of six parts");
    XleChoices choices(*clause, clause->argument(clause->whole(), 2), clause->argument(clause->whole(), 3));
    const XleChoices::Readings readings = choices.solve();
    if (readings == XleChoices::Readings::none)
      reject_tree("no reading has all the choices that are selected");
    if (readings == XleChoices::Readings::one) return read_analysis(*clause, Facts(*clause, choices));
    warn("skipped, as it is ambiguous and no one reading is selected");
  }
}

void XleReader::skip_tree() {
  if (is_in_clause_) position_ = next_clause_;
}

Sentence XleReader::read_analysis(const PrologClause& clause, const Facts& facts) const {
  const PrologClause::Term* root = facts.find_root();
  if (root == nullptr) reject_tree("there is no c-structure");
  std::vector<XleNode> nodes;
  std::set<std::string_view> seen;
  for (std::vector<std::pair<std::string_view, int>> agenda{{facts.field(*root, 0), -1}}; !agenda.empty();) {
    const auto [id, parent] = agenda.back();
    agenda.pop_back();
    XleNode node{"", parent, {}, facts.find("terminal", 3, id)};
    for (std::string_view part = id; part != "-";) {
      const PrologClause::Term* subtree = facts.find("subtree", 4, part);
      if (!seen.insert(part).second)
        reject_tree(fmt::format("the node {} is in the c-structure twice", excerpt(part)));
      node.ids.push_back(part);
      if (node.terminal != nullptr) break;
      if (subtree == nullptr) reject_tree(fmt::format("the c-structure lacks the node {}", excerpt(part)));
      if (part == id) node.label = facts.field(*subtree, 1);
      if (facts.field(*subtree, 3) != "-") agenda.emplace_back(facts.field(*subtree, 3), size_of(nodes));
      part = facts.field(*subtree, 2);
    }
    if (node.terminal == nullptr && node.label.empty()) reject_tree("a node has no label");
    if (parent >= 0 && node.terminal == nullptr && node.label.find("_BASE") == std::string_view::npos)
      nodes[parent].has_phrases = true;
    nodes.push_back(std::move(node));
  }

  // A node over morphemes alone is a word, which is spelt as the token that they came from.
  std::vector<int> owners(nodes.size());  // the node itself, or the word that it is in
  std::vector<std::string_view> tokens(nodes.size());
  std::vector<std::string> stems(nodes.size());
  std::map<std::string_view, std::set<int>> words_of_token;
  for (int node = 0; node < size_of(nodes); ++node) {
    const int parent = nodes[node].parent;
    const int word = owners[node] = parent >= 0 && !nodes[owners[parent]].has_phrases ? owners[parent] : node;
    if (nodes[node].terminal == nullptr) continue;
    const std::string_view morpheme = facts.field(*nodes[node].terminal, 1);
    if (!morpheme.starts_with('+') || morpheme.size() == 1) stems[word] += morpheme;
    if (const auto& ids = clause.argument(*nodes[node].terminal, 2).arguments; !ids.empty()) {
      tokens[word] = clause.terms[ids[0]].name;
      words_of_token[tokens[word]].insert(word);
    }
  }

  XleConstraints constraints(clause, facts.constraints);
  SentenceBuilder builder;
  std::vector<int> phi, open, places(nodes.size(), -1);
  const auto link = [&](int node, int above) {
    const PrologClause::Term* fact = facts.find("phi", 2, nodes[node].ids[0]);
    phi.resize(builder.size());
    phi.push_back(fact != nullptr ? constraints.unit_of(clause.argument(*fact, 1))
                                  : (above < 0 ? constraints.new_unit(nullptr) : phi[above]));
  };
  const bool needs_root = nodes[0].label != kRootLabel || !nodes[0].has_phrases;
  if (needs_root) {
    link(0, -1);
    builder.open(std::string(kRootLabel));
  }
  for (int node = 0; node < size_of(nodes); ++node) {
    if (owners[node] != node) continue;
    for (; !open.empty() && open.back() != nodes[node].parent; open.pop_back()) builder.close();
    const PrologClause::Term* surface = facts.find("surfaceform", 4, tokens[node]);
    const bool is_whole_token =
        surface != nullptr && (words_of_token[tokens[node]].size() == 1 || stems[node].empty());
    const std::string word(without_marks(is_whole_token ? facts.field(*surface, 1) : stems[node]));
    if (!nodes[node].has_phrases && word.empty()) continue;
    places[node] = builder.size();
    link(node, open.empty() ? -1 : places[open.back()]);
    if (nodes[node].has_phrases) {
      builder.open(std::string(nodes[node].label));
      open.push_back(node);
      check_depth(size_of(open), tree_start_);
    } else {
      builder.add_word(std::string(nodes[node].label.empty() ? kNoTag : nodes[node].label), word);
    }
  }
  for (size_t left = open.size() + (needs_root ? 1 : 0); left > 0; --left) builder.close();
  Sentence sentence = std::move(builder).finish();
  phi.resize(sentence.tree.size());

  std::map<std::string_view, int> place_of_id;
  for (int node = 0; node < size_of(nodes); ++node) {
    for (const std::string_view id : nodes[node].ids)
      place_of_id[id] = places[owners[node]] < sentence.tree.size() ? places[owners[node]] : -1;
  }
  sentence.f_structure = constraints.finish(std::move(phi), [&](std::string_view form) {
    const PrologClause::Term* data = facts.find("semform_data", 4, form);
    const auto found = data == nullptr ? place_of_id.end() : place_of_id.find(facts.field(*data, 1));
    return found == place_of_id.end() ? -1 : found->second;
  });
  return sentence;
}

bool XleReader::detect(std::string_view text) { return first_content_line(text).starts_with(kClauseStart); }

}  // namespace graft::core

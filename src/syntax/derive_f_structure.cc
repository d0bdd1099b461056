#include "syntax/derive_f_structure.h"

#include <map>

#include "base/strings.h"
#include "syntax/clean.h"
#include "syntax/dependencies.h"
#include "syntax/punctuation.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::count(names, name) > 0;
}

class FStructureDeriver {
 public:
  explicit FStructureDeriver(const Sentence& sentence)
      : sentence_(sentence), heads_(find_head_children(sentence.tree, HeadRules::penn())) {
    result_.phi.assign(sentence.tree.size(), new_unit());
  }

  FStructure run() && {
    for (int node = 0; node < sentence_.tree.size(); ++node)
      sentence_.tree.is_tag(node) ? add_word(node) : add_children(node);
    // In preorder, so that a chain of open complements passes its subject all the way down.
    for (const auto& [unit, complement] : open_complements_) {
      if (const int subject = value(unit, "SUBJ"); subject >= 0 && value(complement, "SUBJ") < 0)
        link(complement, "SUBJ", subject);
    }
    for (const auto& [unit, number] : agreements_) {
      if (const int subject = value(unit, "SUBJ"); subject >= 0) set(subject, "NUM", number);
    }
    result_.normalise();
    for (FStructure::Pair& pair : result_.pairs) {
      if (pair.kind == FStructure::Kind::form)
        pair.text =
            SemanticForm{pair.text, {"SUBJ", "OBJ", "OBJ2", "OBL", "PREDLINK", "COMP", "XCOMP"}}.write();
    }
    result_.fit_forms();
    return std::move(result_);
  }

 private:
  int new_unit() { return result_.units++; }
  std::string_view category(int node) const {
    return without_function_tags(sentence_.tree.nodes[node].label);
  }
  bool has_function(int node, std::initializer_list<std::string_view> functions) const {
    return std::ranges::any_of(
        split(std::string_view(sentence_.tree.nodes[node].label).substr(category(node).size()), "-"),
        [&](std::string_view function) { return is_among(function, functions); });
  }
  bool is_mark(int node) const {
    return sentence_.tree.is_tag(node) && is_punctuation("", sentence_.tree.nodes[node].label);
  }

  // The unit that is an attribute's value, 0 for an atom or a form, or -1 if `unit` lacks the attribute.
  int value(int unit, std::string_view attribute) const {
    const auto found = values_.find({unit, attribute});
    return found == values_.end() ? -1 : found->second;
  }
  void link(int unit, std::string_view attribute, int target) {
    values_[{unit, attribute}] = target;
    result_.pairs.push_back({unit, std::string(attribute), FStructure::Kind::unit, "", target});
  }
  // Gives an attribute an atom or a form, unless it already has a value.
  void set(int unit, std::string_view attribute, std::string_view text, int form_node = -1) {
    if (!values_.try_emplace({unit, attribute}, 0).second) return;
    result_.pairs.push_back({unit, std::string(attribute),
                             form_node < 0 ? FStructure::Kind::atom : FStructure::Kind::form,
                             std::string(text), form_node});
  }

  // A child's grammatical function in its parent's unit, or empty if the child shares that unit.
  std::string_view function_of(int parent, int child, bool precedes_head, bool has_verb_phrase) const {
    const std::string_view above = category(parent);
    const std::string_view own = category(child);
    if (above == "VP" && has_verb_phrase &&
        (own == "VP" || own == "MD" || own == "TO" || own.starts_with("VB")))
      return "";
    if (above == "SBAR" && is_among(own, {"S", "IN"})) return "";
    if (has_function(child, {"SBJ"})) return "SUBJ";
    if (has_function(child, {"PRD"})) return "PREDLINK";
    if (has_function(child, {"CLR", "DTV", "PUT"})) return "OBL";
    if (has_function(child, {"ADV", "TMP", "LOC", "MNR", "PRP", "DIR", "EXT", "VOC"})) return "ADJUNCT";
    if (is_among(above, {"S", "SQ", "SINV"}) && own == "NP") return "SUBJ";
    if (above == "SBAR" && own.starts_with("WH")) return "TOPIC";
    if (is_among(own, {"DT", "PRP$"})) return "SPEC";
    if (precedes_head || !is_among(above, {"VP", "PP", "WHPP"})) return "ADJUNCT";
    if (own == "NP" || (above != "VP" && is_among(own, {"S", "WHNP"})))
      return value(result_.phi[parent], "OBJ") < 0 ? "OBJ" : "OBJ2";
    if (own == "ADJP") return "PREDLINK";
    return own == "SBAR" ? "COMP" : (own == "S" ? "XCOMP" : "ADJUNCT");
  }

  void add_children(int parent) {
    const int unit = result_.phi[parent];
    const std::vector<int> children = sentence_.tree.children(parent);
    const auto is_conjunction = [&](int child) { return category(child) == "CC"; };
    const bool coordinates =
        children.size() > 2 && std::any_of(children.begin() + 1, children.end() - 1, is_conjunction);
    const bool has_verb_phrase =
        std::ranges::any_of(children, [&](int child) { return category(child) == "VP"; });
    // Head rules prefer a wh-phrase, but the clause has the PRED.
    const auto clause = std::ranges::find(children, "S", [&](int child) { return category(child); });
    const int head = category(parent) == "SBAR" && clause != children.end() ? *clause : heads_[parent];
    for (const int child : children) {
      result_.phi[child] = unit;
      if (is_mark(child) || (coordinates ? is_conjunction(child) : child == head)) continue;
      std::string_view function =
          coordinates ? FStructure::kMember : function_of(parent, child, child < head, has_verb_phrase);
      if (function.empty()) continue;
      const int own = result_.phi[child] = new_unit();
      if (function == "ADJUNCT" || (!coordinates && value(unit, function) >= 0)) {
        if (value(unit, "ADJUNCT") < 0) link(unit, "ADJUNCT", new_unit());
        link(value(unit, "ADJUNCT"), FStructure::kMember, own);
        continue;
      }
      link(unit, function, own);
      if (function == "XCOMP") open_complements_.emplace_back(unit, own);
    }
  }

  void add_word(int node) {
    if (is_mark(node)) return;
    const int unit = result_.phi[node];
    const int parent = sentence_.tree.nodes[node].parent;
    const std::string_view tag = category(node);
    const std::string word =
        encode(lowercase(decode(sentence_.words[sentence_.tree.nodes[node].begin].form)));
    const auto shares_with = [&](std::string_view phrase) {
      return std::ranges::any_of(sentence_.tree.children(parent), [&](int sister) {
        return category(sister) == phrase && result_.phi[sister] == unit;
      });
    };
    if (tag == "CC") {
      set(unit, "COORD-FORM", word);
    } else if (category(parent) == "SBAR" && shares_with("S")) {
      set(unit, "COMP-FORM", word);
    } else if (!shares_with("VP")) {
      set(unit, FStructure::kPredicate, word, node);
    }
    if (tag.starts_with("NN")) set(unit, "NUM", tag.ends_with('S') ? "pl" : "sg");
    if (is_among(tag, {"VBZ", "VBP", "VBD", "MD"}))
      set(unit, "TENSE", tag == "VBD" ? "past" : (tag == "MD" ? "modal" : "pres"));
    if (tag == "VBZ") agreements_.emplace_back(unit, "sg");
  }

  const Sentence& sentence_;
  std::vector<int> heads_;
  FStructure result_;
  std::map<std::pair<int, std::string_view>, int> values_;
  std::vector<std::pair<int, int>> open_complements_;
  std::vector<std::pair<int, std::string_view>> agreements_;
};

}  // namespace

FStructure derive_f_structure(const Sentence& sentence) { return FStructureDeriver(sentence).run(); }

}  // namespace graft::core

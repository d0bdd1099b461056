#include "lfg/composition.h"

#include "text/unicode.h"

namespace graft::core {

Composition::Composition(const LfgGrammar& grammar)
    : grammar_(grammar), fragments_(grammar.fragments), structure_(grammar) {
  structure_.new_unit();
}

int Composition::substitute(int shape) {
  const Use& use = uses_.emplace_back(Use{shape, sites_.back(), structure_.unit_count()});
  sites_.pop_back();
  for (int node = fragments_.node_count(shape) - 1; node > 0; --node) {
    structure_.new_unit();
    if (fragments_.node_children[fragments_.node_starts[shape] + node] == LfgFragments::kFrontier)
      sites_.push_back(unit_of(use, node));
  }
  return use_count() - 1;
}

bool Composition::add_pair(Use& use, int pair) {
  const int unit = use.units[fragments_.pair_units[pair]];
  if (unit < 0) return true;  // the pair's unit was dropped with a discarded pair
  Unifier::Feature feature{fragments_.attributes[pair], fragments_.kind(pair), fragments_.values[pair],
                           unit_of(use, fragments_.anchors[pair])};
  if (feature.kind == FStructure::Kind::unit) {
    int& value = use.units[feature.value];
    feature.value = value = value < 0 ? structure_.new_unit() : value;
  }
  return structure_.add(unit, feature);
}

bool Composition::unify(int use, int variant, const std::function<bool()>& keeps) {
  Use& own = uses_[use];
  const int nodes = fragments_.node_count(own.shape);
  own.units.assign(nodes + fragments_.pair_starts[variant + 1] - fragments_.pair_starts[variant], -1);
  for (int node = 0; node < nodes; ++node) {
    int& unit = own.units[fragments_.phi[grammar_.phi_starts[variant] + node]];
    if (unit >= 0 && !structure_.merge(unit, unit_of(own, node))) return false;
    unit = unit_of(own, node);
  }
  for (int pair = fragments_.pair_starts[variant]; pair < fragments_.pair_starts[variant + 1]; ++pair) {
    if ((!fragments_.is_discardable(pair) || keeps()) && !add_pair(own, pair)) return false;
  }
  own.units_end = structure_.unit_count();
  return true;
}

void Composition::add_harmless_pairs(int use, int variant, Pairs which) {
  const auto forget_undone = [&](int end) {
    std::ranges::replace_if(
        uses_[use].units, [&](int unit) { return unit >= end; }, -1);
  };
  if (which == Pairs::structural) {
    uses_[use].has_discarded = false;
    forget_undone(uses_[use].units_end);
  }
  for (int pair = fragments_.pair_starts[variant]; pair < fragments_.pair_starts[variant + 1]; ++pair) {
    const bool is_plain = fragments_.kind(pair) == FStructure::Kind::atom &&
                          grammar_.governable[fragments_.attributes[pair]] == 0;
    if (!fragments_.is_discardable(pair) || is_plain != (which == Pairs::plain)) continue;
    const Unifier::Mark before = structure_.mark();
    if (add_pair(uses_[use], pair) && structure_.is_coherent()) continue;
    structure_.undo(before);
    uses_[use].has_discarded = true;
    forget_undone(structure_.unit_count());
  }
}

void Composition::undo(const Mark& mark) {
  structure_.undo(mark.structure);
  uses_.resize(mark.uses);
  sites_ = mark.sites;
}

Sentence Composition::sentence(gsl::span<const Word> words, bool with_f_structure) const {
  SentenceBuilder builder;
  std::vector<int> node_units;
  std::vector<int> lacking;                          // for each open phrase, its children still to come
  std::vector<std::pair<int, int>> cursors{{0, 0}};  // a use and its next node
  for (int next_use = 1, next_word = 0; !cursors.empty();) {
    const auto [use, node] = cursors.back();
    const int at = fragments_.node_starts[uses_[use].shape] + node;
    if (++cursors.back().second == fragments_.node_count(uses_[use].shape)) cursors.pop_back();
    const int children = fragments_.node_children[at];
    if (children == LfgFragments::kFrontier) {
      cursors.emplace_back(next_use++, 0);
      continue;
    }
    node_units.push_back(unit_of(uses_[use], node));
    std::string label(fragments_.labels[fragments_.node_labels[at]]);
    if (children > 0) {
      builder.open(std::move(label));
      lacking.push_back(children);
      continue;
    }
    words.empty() ? builder.add_word(std::move(label), std::string(fragments_.words.key_of(-1 - children)))
                  : builder.add_word(std::move(label), words[next_word++]);
    for (; !lacking.empty() && --lacking.back() == 0; lacking.pop_back()) builder.close();
  }
  Sentence result = std::move(builder).finish();
  if (with_f_structure) result.f_structure = f_structure_of(result, node_units);
  return result;
}

FStructure Composition::f_structure_of(const Sentence& sentence, const std::vector<int>& node_units) const {
  FStructure result{structure_.unit_count()};
  std::vector<int> nodes(result.units);  // by the unit that was made for a node, that node
  for (int node = 0; node < size_of(node_units); ++node) {
    nodes[node_units[node]] = node;
    result.phi.push_back(structure_.find(node_units[node]));
  }
  for (int unit = 0; unit < result.units; ++unit) {
    structure_.for_each_feature(unit, [&](const Unifier::Feature& feature) {
      FStructure::Pair pair{unit, std::string(fragments_.names[feature.attribute]), feature.kind};
      if (feature.kind == FStructure::Kind::unit) pair.target = structure_.find(feature.value);
      if (feature.kind != FStructure::Kind::unit) pair.text = fragments_.names[feature.value];
      if (feature.kind == FStructure::Kind::form) pair.target = nodes[feature.origin];
      if (feature.kind == FStructure::Kind::form && (pair.text.empty() || pair.text.starts_with('<'))) {
        SemanticForm form = SemanticForm::read(pair.text);
        if (form.name.empty())
          form.name = encode(lowercase(decode(sentence.words[sentence.tree.nodes[pair.target].begin].form)));
        pair.text = form.write();
      }
      result.pairs.push_back(std::move(pair));
    });
  }
  result.normalise();
  return result;
}

}  // namespace graft::core

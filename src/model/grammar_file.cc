#include "model/grammar_file.h"

#include "text/unicode.h"

namespace graft::core {
namespace {

void write(const Skeleton& skeleton, schema::Skeleton::Builder out) {
  write(skeleton.labels, out.initLabels());
  out.setFirstIntermediate(skeleton.first_intermediate);
  out.setFirstTag(skeleton.first_tag);
  out.setParents(list(skeleton.parents));
  out.setLefts(list(skeleton.lefts));
  out.setRights(list(skeleton.rights));
  out.setProbabilities(list(skeleton.probabilities));
  out.setChainStarts(list(skeleton.chain_starts));
  out.setChainSymbols(list(skeleton.chain_symbols));
  out.setBranchesLeft(skeleton.branching == Branching::left);
}

void write(const Fragments& fragments, schema::Fragments::Builder out) {
  out.setProductions(list(fragments.productions));
  out.setLefts(list(fragments.lefts));
  out.setRights(list(fragments.rights));
  out.setFactors(list(fragments.factors));
  out.setRootStarts(list(fragments.root_starts));
  out.setRootStates(list(fragments.root_states));
  out.setRootWeights(list(fragments.root_weights));
}

void write(const Subtrees& subtrees, schema::Subtrees::Builder out) {
  out.setStarts(list(subtrees.starts));
  out.setLefts(list(subtrees.lefts));
  out.setRights(list(subtrees.rights));
  out.setRootWeights(list(subtrees.root_weights));
  out.setWordFactors(list(subtrees.word_factors));
  out.setCutWeight(subtrees.cut_weight);
  out.setInnerWeight(subtrees.inner_weight);
}

void write(const Refinement& refinement, schema::Refinement::Builder out) {
  out.setStates(list(refinement.layout.states));
  out.setColumnStarts(list(refinement.layout.column_starts));
  out.setLeftStates(list(refinement.layout.left_states));
  out.setRightStates(list(refinement.layout.right_states));
  out.setWeights(list(refinement.weights));
  out.setEmissions(list(refinement.emissions));
  out.setTotals(list(refinement.totals));
  if (!refinement.fragments.empty()) write(refinement.fragments, out.initFragments());
  if (!refinement.subtrees.empty()) write(refinement.subtrees, out.initSubtrees());
}

void write(const Guide& guide, schema::Guide::Builder out) {
  out.setSize(guide.size);
  out.setFeatures(list(guide.features));
  out.setEmbeddings(list(guide.embeddings));
  out.setEmbeddingScale(guide.embedding_scale);
  out.setWeights(list(guide.weights));
  out.setMargin(guide.margin);
}

class GrammarLoader : private TableLoader {
 public:
  explicit GrammarLoader(const TableLoader& loader) : TableLoader(loader) {}

  Grammar read(schema::Grammar::Reader in) const {
    Grammar grammar{.skeleton = read(in.getSkeleton()),
                    .lexicon = read(in.getLexicon()),
                    .skeleton_threshold = threshold(in.getSkeletonThreshold())};
    require_valid(grammar.lexicon.tag_count() == grammar.skeleton.tag_count(), "tag count");
    for (const auto stage : in.getStages()) {
      grammar.stages.push_back({read(stage.getRefinement(), grammar), threshold(stage.getThreshold())});
    }
    for (const auto member : in.getMembers()) grammar.members.push_back(read(member, grammar));
    require_valid(!grammar.members.empty(), "member count");
    for (const auto guide : in.getGuides()) grammar.guides.push_back(read(guide, grammar.skeleton));
    return grammar;
  }

 private:
  using TableLoader::read;

  static float threshold(float value) {
    require_valid(value >= 0 && value <= 1, "pruning threshold");
    return value;
  }

  Skeleton read(schema::Skeleton::Reader in) const {
    Skeleton skeleton{.labels = read(in.getLabels()),
                      .first_intermediate = in.getFirstIntermediate(),
                      .first_tag = in.getFirstTag(),
                      .parents = table<int>(in.getParents()),
                      .lefts = table<int>(in.getLefts()),
                      .rights = table<int>(in.getRights()),
                      .probabilities = table<float>(in.getProbabilities()),
                      .chain_starts = table<int>(in.getChainStarts()),
                      .chain_symbols = table<int>(in.getChainSymbols()),
                      .branching = in.getBranchesLeft() ? Branching::left : Branching::right};
    skeleton.validate();
    for (int symbol = 0; symbol < skeleton.symbol_count(); ++symbol)
      require_valid(!find_invalid_utf8(skeleton.labels[symbol]), "label text");
    return skeleton;
  }

  Fragments read(schema::Fragments::Reader in) const {
    return {table<int>(in.getProductions()),  table<int>(in.getLefts()),
            table<int>(in.getRights()),       table<float>(in.getFactors()),
            table<int>(in.getRootStarts()),   table<uint8_t>(in.getRootStates()),
            table<float>(in.getRootWeights())};
  }

  Subtrees read(schema::Subtrees::Reader in) const {
    return {table<int>(in.getStarts()),
            table<int>(in.getLefts()),
            table<int>(in.getRights()),
            table<double>(in.getRootWeights()),
            table<float>(in.getWordFactors()),
            in.getCutWeight(),
            in.getInnerWeight()};
  }

  Refinement read(schema::Refinement::Reader in, const Grammar& grammar) const {
    // With bare inner braces, GCC 12 destroys the layout's tables twice if a later member throws.
    Refinement refinement{.layout = StateLayout{.states = table<int>(in.getStates()),
                                                .column_starts = table<int>(in.getColumnStarts()),
                                                .left_states = table<uint8_t>(in.getLeftStates()),
                                                .right_states = table<uint8_t>(in.getRightStates())},
                          .weights = table<float>(in.getWeights()),
                          .emissions = table<float>(in.getEmissions()),
                          .fragments = read(in.getFragments()),
                          .totals = table<float>(in.getTotals()),
                          .subtrees = read(in.getSubtrees())};
    refinement.layout.index(grammar.skeleton, grammar.lexicon);
    refinement.index_fragments(grammar.skeleton, grammar.lexicon);
    refinement.index_subtrees(grammar.skeleton, grammar.lexicon);
    refinement.validate();
    return refinement;
  }

  Guide read(schema::Guide::Reader in, const Skeleton& skeleton) const {
    Guide guide{in.getSize(),           table<uint32_t>(in.getFeatures()), table<int8_t>(in.getEmbeddings()),
                in.getEmbeddingScale(), table<float>(in.getWeights()),     in.getMargin()};
    guide.validate(skeleton);
    return guide;
  }
};

}  // namespace

void write(const Grammar& grammar, schema::Grammar::Builder out) {
  write(grammar.skeleton, out.initSkeleton());
  write(grammar.lexicon, out.initLexicon());
  out.setSkeletonThreshold(grammar.skeleton_threshold);
  auto stages = out.initStages(size_of(grammar.stages));
  for (unsigned i = 0; i < stages.size(); ++i) {
    write(grammar.stages[i].refinement, stages[i].initRefinement());
    stages[i].setThreshold(grammar.stages[i].threshold);
  }
  auto members = out.initMembers(size_of(grammar.members));
  for (unsigned i = 0; i < members.size(); ++i) write(grammar.members[i], members[i]);
  auto guides = out.initGuides(size_of(grammar.guides));
  for (unsigned i = 0; i < guides.size(); ++i) write(grammar.guides[i], guides[i]);
}

Grammar read_grammar(schema::Grammar::Reader in, const TableLoader& loader) {
  return GrammarLoader(loader).read(in);
}

}  // namespace graft::core

#include <capnp/message.h>
#include <capnp/serialize.h>

#include "model.capnp.h"
#include "model/envelope.h"
#include "model/model_file.h"

namespace graft::core {
namespace {

// `MallocMessageBuilder` can leak a segment when memory runs out.
class Message : public capnp::MessageBuilder {
 public:
  kj::ArrayPtr<capnp::word> allocateSegment(unsigned least_words) override {
    constexpr size_t kLargestGrowth = size_t{1} << 24U;
    auto& segment = segments_.emplace_back(std::max<size_t>(least_words, std::min(words_, kLargestGrowth)));
    words_ += segment.size();
    return {reinterpret_cast<capnp::word*>(segment.data()), segment.size()};
  }

 private:
  std::vector<std::vector<uint64_t>> segments_;
  size_t words_ = capnp::SUGGESTED_FIRST_SEGMENT_WORDS;
};

template <class T>
kj::ArrayPtr<const T> list(const Table<T>& table) {
  return {table.data(), table.size()};
}

void write(const StringTable& strings, schema::Strings::Builder out) {
  out.setBytes(list(strings.bytes).asBytes());
  out.setStarts(list(strings.starts));
}

void write(const TagMap& map, schema::TagMap::Builder out) {
  write(map.keys, out.initKeys());
  out.setStarts(list(map.starts));
  out.setTags(list(map.tags));
  out.setValues(list(map.values));
}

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

void write(const Lexicon& lexicon, schema::Lexicon::Builder out) {
  out.setTagCounts(list(lexicon.tag_counts));
  write(lexicon.words, out.initWords());
  write(lexicon.classes, out.initClasses());
  write(lexicon.features, out.initFeatures());
  out.setEntryTags(list(lexicon.entry_tags));
  out.setWordEntries(list(lexicon.word_entries));
  out.setGuessStrength(lexicon.guess_strength);
  out.setUnseenCount(lexicon.unseen_count);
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

void write(const Provenance& provenance, schema::Provenance::Builder out) {
  out.setVersion(provenance.version);
  out.setMethod(provenance.method);
  auto options = out.initOptions(size_of(provenance.options));
  for (unsigned i = 0; i < options.size(); ++i) {
    options[i].setKey(provenance.options[i].first);
    options[i].setValue(provenance.options[i].second);
  }
  out.setSentences(provenance.sentences);
  out.setTokens(provenance.tokens);
  if (provenance.dev_score) out.setDevScore(*provenance.dev_score);
}

}  // namespace

std::string write_model(const Model& model) {
  Message message;
  schema::Model::Builder out = message.initRoot<schema::Model>();
  write(model.provenance(), out.initProvenance());
  schema::TokenConventions::Builder conventions = out.initConventions();
  conventions.setSplitsHyphens(model.conventions().splits_hyphens);
  conventions.setSplitsSlashes(model.conventions().splits_slashes);
  write(model.grammar(), out.initGrammar());
  const kj::Array<capnp::word> words = capnp::messageToFlatArray(message);
  return seal({words.asChars().begin(), words.asChars().size()});
}

}  // namespace graft::core

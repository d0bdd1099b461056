#include <capnp/any.h>
#include <capnp/serialize.h>

#include "base/files.h"
#include "model.capnp.h"
#include "model/envelope.h"
#include "model/model_file.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// Cap'n Proto is read only here, once. What comes out are checked views of the file's own bytes.
class Loader {
 public:
  explicit Loader(std::shared_ptr<const void> owner) : owner_(std::move(owner)) {}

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

  static Provenance read(schema::Provenance::Reader in) {
    Provenance provenance{.version = in.getVersion(),
                          .method = in.getMethod(),
                          .sentences = in.getSentences(),
                          .tokens = in.getTokens()};
    for (const auto option : in.getOptions())
      provenance.options.emplace_back(option.getKey(), option.getValue());
    if (!std::isnan(in.getDevScore())) provenance.dev_score = in.getDevScore();
    return provenance;
  }

 private:
  static float threshold(float value) {
    require_valid(value >= 0 && value <= 1, "pruning threshold");
    return value;
  }

  template <class T, class List>
  Table<T> table(List list) const {
    if (list.size() == 0) return {};
    const auto bytes = capnp::AnyList::Reader(list).getRawBytes();
    require_valid(bytes.size() == list.size() * sizeof(T), "list encoding");
    return {{reinterpret_cast<const T*>(bytes.begin()), list.size()}, owner_};
  }

  StringTable read(schema::Strings::Reader in) const {
    return {table<char>(in.getBytes()), table<int>(in.getStarts())};
  }

  TagMap read(schema::TagMap::Reader in) const {
    return {read(in.getKeys()), table<int>(in.getStarts()), table<int>(in.getTags()),
            table<float>(in.getValues())};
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

  Lexicon read(schema::Lexicon::Reader in) const {
    Lexicon lexicon{.tag_counts = table<float>(in.getTagCounts()),
                    .words = read(in.getWords()),
                    .classes = read(in.getClasses()),
                    .features = read(in.getFeatures()),
                    .entry_tags = table<int>(in.getEntryTags()),
                    .word_entries = table<int>(in.getWordEntries()),
                    .guess_strength = in.getGuessStrength(),
                    .unseen_count = in.getUnseenCount()};
    lexicon.validate();
    return lexicon;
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

  std::shared_ptr<const void> owner_;
};

std::shared_ptr<const Model> read_message(const std::shared_ptr<const std::string>& file) {
  const std::string_view bytes = unseal(*file);
  const kj::ArrayPtr words(reinterpret_cast<const capnp::word*>(bytes.data()),
                           bytes.size() / sizeof(capnp::word));
  // The limit is cumulative. Each part is read once, so only a file whose pointers overlap can reach it.
  capnp::FlatArrayMessageReader message(words, {.traversalLimitInWords = 2 * words.size()});
  const schema::Model::Reader in = message.getRoot<schema::Model>();
  const schema::TokenConventions::Reader conventions = in.getConventions();
  return std::make_shared<const Model>(
      Loader::read(in.getProvenance()),
      TokenConventions{conventions.getSplitsHyphens(), conventions.getSplitsSlashes()},
      Loader(file).read(in.getGrammar()));
}

template <class Read>
auto naming_faults(const std::string& name, Read&& read) {
  try {
    return read();
  } catch (const Error& error) {
    fail(Fault::model, "{}: {}", name, error.what());
  } catch (const kj::Exception& error) {
    fail(Fault::model, "{}: the model is inconsistent: {}", name, error.getDescription().cStr());
  }
}

}  // namespace

std::shared_ptr<const Model> load_model(const std::string& path) {
  const auto check_start = [&](std::string_view start) { naming_faults(path, [&] { check_magic(start); }); };
  return read_model(read_file(path, SIZE_MAX, check_start), path);
}

std::shared_ptr<const Model> read_model(std::string file, const std::string& name) {
  return naming_faults(name,
                       [&] { return read_message(std::make_shared<const std::string>(std::move(file))); });
}

}  // namespace graft::core

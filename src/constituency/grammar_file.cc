#include "constituency/grammar_file.h"

#include "constituency/constituency_parser.h"
#include "constituency/grammar_options.h"
#include "tag/lexicon_file.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

void write(const CoarseGrammar& coarse, schema::CoarseGrammar::Builder out) {
  write(coarse.labels, out.initLabels());
  out.setFirstIntermediate(coarse.first_intermediate);
  out.setFirstTag(coarse.first_tag);
  out.setParents(list(coarse.parents));
  out.setLefts(list(coarse.lefts));
  out.setRights(list(coarse.rights));
  out.setProbabilities(list(coarse.probabilities));
  out.setChainStarts(list(coarse.chain_starts));
  out.setChainSymbols(list(coarse.chain_symbols));
  out.setBranchesLeft(coarse.branching == Branching::left);
}

void write(const Fragments& fragments, schema::Fragments::Builder out) {
  out.setProductions(list(fragments.productions));
  out.setLefts(list(fragments.lefts));
  out.setRights(list(fragments.rights));
  out.setFactors(list(fragments.factors));
  out.setRootStarts(list(fragments.root_starts));
  out.setRootSubsymbols(list(fragments.root_subsymbols));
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

void write(const LatentGrammar& latent, schema::LatentGrammar::Builder out) {
  out.setSubsymbols(list(latent.layout.subsymbols));
  out.setColumnStarts(list(latent.layout.column_starts));
  out.setLeftSubsymbols(list(latent.layout.left_subsymbols));
  out.setRightSubsymbols(list(latent.layout.right_subsymbols));
  out.setWeights(list(latent.weights));
  out.setEmissions(list(latent.emissions));
  out.setTotals(list(latent.totals));
  if (!latent.fragments.empty()) write(latent.fragments, out.initFragments());
  if (!latent.subtrees.empty()) write(latent.subtrees, out.initSubtrees());
}

void write(const Grammar& grammar, schema::Grammar::Builder out) {
  write(grammar.coarse, out.initCoarse());
  write(grammar.lexicon, out.initLexicon());
  out.setCoarseThreshold(grammar.coarse_threshold);
  auto passes = out.initPasses(size_of(grammar.passes));
  for (unsigned i = 0; i < passes.size(); ++i) {
    write(grammar.passes[i].latent, passes[i].initLatent());
    passes[i].setThreshold(grammar.passes[i].threshold);
  }
  auto members = out.initMembers(size_of(grammar.members));
  for (unsigned i = 0; i < members.size(); ++i) write(grammar.members[i], members[i]);
  out.setSpanMargins({grammar.span_margins.data(), grammar.span_margins.size()});
}

class GrammarLoader : private TableLoader {
 public:
  explicit GrammarLoader(const TableLoader& loader) : TableLoader(loader) {}

  Grammar read(schema::Grammar::Reader in) const {
    Grammar grammar{.coarse = read(in.getCoarse()),
                    .lexicon = read_lexicon(in.getLexicon(), *this),
                    .coarse_threshold = threshold(in.getCoarseThreshold())};
    require_valid(grammar.lexicon.tag_count() == grammar.coarse.tag_count(), "tag count");
    for (const auto pass : in.getPasses()) {
      grammar.passes.push_back({read(pass.getLatent(), grammar), threshold(pass.getThreshold())});
    }
    for (const auto member : in.getMembers()) grammar.members.push_back(read(member, grammar));
    require_valid(!grammar.members.empty(), "member count");
    for (const float margin : in.getSpanMargins()) grammar.span_margins.push_back(checked_margin(margin));
    return grammar;
  }

 private:
  using TableLoader::read;

  static float threshold(float value) {
    require_valid(value >= 0 && value <= 1, "pruning threshold");
    return value;
  }

  CoarseGrammar read(schema::CoarseGrammar::Reader in) const {
    CoarseGrammar coarse{.labels = read(in.getLabels()),
                         .first_intermediate = in.getFirstIntermediate(),
                         .first_tag = in.getFirstTag(),
                         .parents = table<int>(in.getParents()),
                         .lefts = table<int>(in.getLefts()),
                         .rights = table<int>(in.getRights()),
                         .probabilities = table<float>(in.getProbabilities()),
                         .chain_starts = table<int>(in.getChainStarts()),
                         .chain_symbols = table<int>(in.getChainSymbols()),
                         .branching = in.getBranchesLeft() ? Branching::left : Branching::right};
    coarse.validate();
    for (int symbol = 0; symbol < coarse.symbol_count(); ++symbol)
      require_valid(!find_invalid_utf8(coarse.labels[symbol]), "label text");
    return coarse;
  }

  Fragments read(schema::Fragments::Reader in) const {
    return {table<int>(in.getProductions()),  table<int>(in.getLefts()),
            table<int>(in.getRights()),       table<float>(in.getFactors()),
            table<int>(in.getRootStarts()),   table<uint8_t>(in.getRootSubsymbols()),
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

  LatentGrammar read(schema::LatentGrammar::Reader in, const Grammar& grammar) const {
    // With bare inner braces, GCC 12 destroys the layout's tables twice if a later member throws.
    LatentGrammar latent{
        .layout = SubsymbolLayout{.subsymbols = table<int>(in.getSubsymbols()),
                                  .column_starts = table<int>(in.getColumnStarts()),
                                  .left_subsymbols = table<uint8_t>(in.getLeftSubsymbols()),
                                  .right_subsymbols = table<uint8_t>(in.getRightSubsymbols())},
        .weights = table<float>(in.getWeights()),
        .emissions = table<float>(in.getEmissions()),
        .fragments = read(in.getFragments()),
        .totals = table<float>(in.getTotals()),
        .subtrees = read(in.getSubtrees())};
    latent.layout.index(grammar.coarse, grammar.lexicon);
    latent.index_fragments(grammar.coarse, grammar.lexicon);
    latent.index_subtrees(grammar.coarse, grammar.lexicon);
    latent.validate();
    return latent;
  }
};

std::shared_ptr<const Component> load_constituency_parser(const PartReader& in) {
  return std::make_shared<ConstituencyParser>(read_grammar(in.part.getAs<schema::Grammar>(), in.loader));
}

}  // namespace

const ComponentType ConstituencyParser::kType{"constituency-parser", load_constituency_parser,
                                              list_options<GrammarOptions>};

void ConstituencyParser::save(PartWriter& out) const { write(grammar(), out.part.initAs<schema::Grammar>()); }

Grammar read_grammar(schema::Grammar::Reader in, const TableLoader& loader) {
  return GrammarLoader(loader).read(in);
}

float checked_margin(float margin) {
  require_valid(margin >= 0 && margin <= Grammar::kLargestMargin, "span margin");
  return margin;
}

}  // namespace graft::core

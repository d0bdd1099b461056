#include "induction/induced_file.h"
#include "induction/u_dop/u_dop.capnp.h"
#include "induction/u_dop/u_dop_parser.h"

namespace graft::core {
namespace {

void write(const UDopGrammar& grammar, schema::UDopGrammar::Builder out) {
  out.setChildStarts(list(grammar.patterns.child_starts));
  out.setSymbols(list(grammar.patterns.symbols));
  out.setPhraseWeights(list(grammar.weights[UDopGrammar::kPhrase]));
  out.setSentenceWeights(list(grammar.weights[UDopGrammar::kSentence]));
  out.setPhraseTotal(grammar.totals[UDopGrammar::kPhrase]);
  out.setSentenceTotal(grammar.totals[UDopGrammar::kSentence]);
  out.setRuleShare(grammar.rule_share);
}

UDopGrammar read_u_dop(schema::UDopGrammar::Reader in, const TableLoader& loader) {
  UDopGrammar grammar{
      .patterns = Trie{loader.table<int>(in.getChildStarts()), loader.table<int>(in.getSymbols())},
      .totals = {in.getPhraseTotal(), in.getSentenceTotal()},
      .rule_share = in.getRuleShare()};
  grammar.weights[UDopGrammar::kPhrase] = loader.table<float>(in.getPhraseWeights());
  grammar.weights[UDopGrammar::kSentence] = loader.table<float>(in.getSentenceWeights());
  return grammar;
}

std::shared_ptr<const Component> load_u_dop_parser(const PartReader& in) {
  return std::make_shared<UDopParser>(
      read_alphabet(in), read_u_dop(induced_grammar(in).getAs<schema::UDopGrammar>(), in.loader));
}

}  // namespace

const ComponentType UDopParser::kType{"u-dop-parser", load_u_dop_parser};

void UDopParser::save(PartWriter& out) const {
  write(grammar_, write_alphabet(alphabet(), out).initAs<schema::UDopGrammar>());
}

}  // namespace graft::core

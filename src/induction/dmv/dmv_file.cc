#include "induction/dmv/dmv.capnp.h"
#include "induction/dmv/dmv_parser.h"
#include "induction/induced_file.h"

namespace graft::core {
namespace {

void write(const DmvGrammar& grammar, schema::DmvGrammar::Builder out) {
  out.setRuleProbabilities(list(grammar.rule_probabilities));
  out.setStops(list(grammar.stops));
  out.setBaseShares(list(grammar.base_shares));
  out.setTotals(list(grammar.totals));
  out.setRules(list(grammar.rules));
  out.setFirsts(list(grammar.firsts));
  out.setSeconds(list(grammar.seconds));
  out.setWeights(list(grammar.weights));
}

DmvGrammar read_dmv(schema::DmvGrammar::Reader in, const TableLoader& loader) {
  return {loader.table<float>(in.getRuleProbabilities()),
          loader.table<float>(in.getStops()),
          loader.table<float>(in.getBaseShares()),
          loader.table<float>(in.getTotals()),
          loader.table<int>(in.getRules()),
          loader.table<int>(in.getFirsts()),
          loader.table<int>(in.getSeconds()),
          loader.table<float>(in.getWeights())};
}

std::shared_ptr<const Component> load_dmv_parser(const PartReader& in) {
  return std::make_shared<DmvParser>(read_alphabet(in),
                                     read_dmv(induced_grammar(in).getAs<schema::DmvGrammar>(), in.loader));
}

}  // namespace

const ComponentType DmvParser::kType{"dmv-parser", load_dmv_parser};

void DmvParser::save(PartWriter& out) const {
  write(grammar_, write_alphabet(alphabet(), out).initAs<schema::DmvGrammar>());
}

}  // namespace graft::core

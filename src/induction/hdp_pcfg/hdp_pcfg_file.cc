#include "induction/hdp_pcfg/hdp_pcfg.capnp.h"
#include "induction/hdp_pcfg/hdp_pcfg_parser.h"
#include "induction/induced_file.h"

namespace graft::core {
namespace {

std::shared_ptr<const Component> load_hdp_pcfg_parser(const PartReader& in) {
  const auto grammar = induced_grammar(in).getAs<schema::HdpPcfgGrammar>();
  const Table<float> roots = in.loader.table<float>(grammar.getRoots());
  return std::make_shared<HdpPcfgParser>(
      read_alphabet(in),
      HdpPcfgGrammar{size_of(roots), roots, in.loader.table<float>(grammar.getBinaries()),
                     in.loader.table<float>(grammar.getEmissions())},
      in.loader.table<float>(grammar.getTotals()));
}

}  // namespace

const ComponentType HdpPcfgParser::kType{"hdp-pcfg-parser", load_hdp_pcfg_parser};

void HdpPcfgParser::save(PartWriter& out) const {
  auto grammar = write_alphabet(alphabet(), out).initAs<schema::HdpPcfgGrammar>();
  grammar.setRoots(list(grammar_.roots));
  grammar.setBinaries(list(grammar_.binaries));
  grammar.setEmissions(list(grammar_.emissions));
  grammar.setTotals(list(totals_));
}

}  // namespace graft::core

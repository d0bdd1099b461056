#include "lfg/lfg.capnp.h"
#include "lfg/lfg_parser.h"
#include "tag/lexicon_file.h"

namespace graft::core {
namespace {

void write(const LfgFragments& fragments, schema::Lfg::Builder out) {
  write(fragments.labels, out.initLabels());
  write(fragments.words, out.initWords());
  write(fragments.names, out.initNames());
  out.setSingletonShare(fragments.singleton_share);
  out.setNodeStarts(list(fragments.node_starts));
  out.setNodeLabels(list(fragments.node_labels));
  out.setNodeChildren(list(fragments.node_children));
  out.setVariantStarts(list(fragments.variant_starts));
  out.setCounts(list(fragments.counts));
  out.setPhi(list(fragments.phi));
  out.setPairStarts(list(fragments.pair_starts));
  out.setPairUnits(list(fragments.pair_units));
  out.setAttributes(list(fragments.attributes));
  out.setKinds(list(fragments.kinds));
  out.setValues(list(fragments.values));
  out.setAnchors(list(fragments.anchors));
}

LfgFragments read_lfg(schema::Lfg::Reader in, const TableLoader& loader) {
  return {loader.read(in.getLabels()),
          read_tag_map(in.getWords(), loader),
          loader.read(in.getNames()),
          in.getSingletonShare(),
          loader.table<int>(in.getNodeStarts()),
          loader.table<int>(in.getNodeLabels()),
          loader.table<int>(in.getNodeChildren()),
          loader.table<int>(in.getVariantStarts()),
          loader.table<float>(in.getCounts()),
          loader.table<int>(in.getPhi()),
          loader.table<int>(in.getPairStarts()),
          loader.table<int>(in.getPairUnits()),
          loader.table<int>(in.getAttributes()),
          loader.table<uint8_t>(in.getKinds()),
          loader.table<int>(in.getValues()),
          loader.table<int>(in.getAnchors())};
}

std::shared_ptr<const Component> load_lfg_dop_parser(const PartReader& in) {
  return std::make_shared<LfgParser>(read_lfg(in.part.getAs<schema::Lfg>(), in.loader));
}

}  // namespace

const ComponentType LfgParser::kType{"lfg-dop-parser", load_lfg_dop_parser, nullptr,
                                     list_options<LfgParseOptions>};

void LfgParser::save(PartWriter& out) const { write(grammar_.fragments, out.part.initAs<schema::Lfg>()); }

}  // namespace graft::core

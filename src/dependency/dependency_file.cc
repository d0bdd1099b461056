#include "dependency/dependency.capnp.h"
#include "dependency/dependency_options.h"
#include "dependency/dependency_parser.h"
#include "tag/lexicon_file.h"

namespace graft::core {
namespace {

void write(const DependencyModel& model, schema::Dependency::Builder out) {
  write(model.coarse_tags, out.initCoarseTags());
  write(model.fine_tags, out.initFineTags());
  write(model.relations, out.initRelations());
  write(model.words, out.initWords());

  out.setPruner(list(model.pruner));
  out.setParser(list(model.parser));
  out.setLabeller(list(model.labeller));
  out.setEvents(list(model.events.slots));
  out.setCandidates(model.candidates);
  out.setMix(model.mix);
  out.setSharpness(model.sharpness);
}

DependencyModel read_dependency(schema::Dependency::Reader in, const TableLoader& loader) {
  return {loader.read(in.getCoarseTags()),
          loader.read(in.getFineTags()),
          loader.read(in.getRelations()),
          read_tag_map(in.getWords(), loader),

          loader.table<float>(in.getPruner()),
          loader.table<float>(in.getParser()),
          loader.table<float>(in.getLabeller()),
          EventTable{loader.table<uint64_t>(in.getEvents())},
          in.getCandidates(),
          in.getMix(),
          in.getSharpness()};
}

std::shared_ptr<const Component> load_dependency_parser(const PartReader& in) {
  return std::make_shared<DependencyParser>(read_dependency(in.part.getAs<schema::Dependency>(), in.loader));
}

}  // namespace

const ComponentType DependencyParser::kType{"dependency-parser", load_dependency_parser, nullptr,
                                            list_options<RerankOptions>};

void DependencyParser::save(PartWriter& out) const { write(model_, out.part.initAs<schema::Dependency>()); }

}  // namespace graft::core

#include "model/dependency_file.h"

namespace graft::core {

void write(const DependencyModel& model, schema::Dependency::Builder out) {
  write(model.coarse_tags, out.initCoarseTags());
  write(model.fine_tags, out.initFineTags());
  write(model.relations, out.initRelations());
  write(model.words, out.initWords());
  out.setTagger(list(model.tagger));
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
          loader.read(in.getWords()),
          loader.table<float>(in.getTagger()),
          loader.table<float>(in.getPruner()),
          loader.table<float>(in.getParser()),
          loader.table<float>(in.getLabeller()),
          EventTable{loader.table<uint64_t>(in.getEvents())},
          in.getCandidates(),
          in.getMix(),
          in.getSharpness()};
}

}  // namespace graft::core

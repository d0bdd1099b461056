#include "component/model_part.h"
#include "constructions/constructicon.capnp.h"
#include "constructions/construction_parser.h"

namespace graft::core {
namespace {

kj::ArrayPtr<const int> numbers_in(const std::vector<int>& numbers) {
  return {numbers.data(), numbers.size()};
}

std::vector<int> copy_numbers(capnp::List<int32_t>::Reader in, const TableLoader& loader) {
  const Table<int> numbers = loader.table<int>(in);
  return {numbers.begin(), numbers.end()};
}

Numbering<std::string> read_numbering(const StringTable& strings) {
  require_valid(strings.is_valid(), "names");
  Numbering<std::string> numbering;
  for (const std::string_view name : strings.views()) numbering.add(std::string(name));
  return numbering;
}

void write(const Constructicon& constructicon, schema::Constructicon::Builder out) {
  write(StringTable::from(constructicon.words.values()), out.initWords());
  write(StringTable::from(constructicon.features.values()), out.initFeatures());
  auto sets = out.initFeatureSets(constructicon.feature_sets.size());
  for (int set = 0; set < constructicon.feature_sets.size(); ++set)
    sets[set].setFeatures(numbers_in(constructicon.feature_sets[set]));
  auto constructions = out.initConstructions(size_of(constructicon.constructions));
  for (unsigned i = 0; i < constructions.size(); ++i) {
    const Construction& construction = constructicon.constructions[i];
    constructions[i].setParents(numbers_in(construction.parents));
    constructions[i].setFeatureSets(numbers_in(construction.feature_sets));
    constructions[i].setWords(numbers_in(construction.words));
    constructions[i].setPointers(numbers_in(construction.pointers));
    constructions[i].setCount(constructicon.counts[i]);
  }
  auto progress = out.initProgress(size_of(constructicon.progress));
  for (unsigned i = 0; i < progress.size(); ++i) {
    progress[i].setIdentification(constructicon.progress[i].identification);
    progress[i].setSituationCoverage(constructicon.progress[i].situation_coverage);
    progress[i].setUtteranceCoverage(constructicon.progress[i].utterance_coverage);
  }
}

Constructicon read_constructicon(schema::Constructicon::Reader in, const TableLoader& loader) {
  Constructicon constructicon;
  constructicon.words = read_numbering(loader.read(in.getWords()));
  constructicon.features = read_numbering(loader.read(in.getFeatures()));
  for (const auto set : in.getFeatureSets())
    constructicon.feature_sets.add(copy_numbers(set.getFeatures(), loader));
  for (const auto construction : in.getConstructions()) {
    constructicon.constructions.push_back(
        {copy_numbers(construction.getParents(), loader), copy_numbers(construction.getFeatureSets(), loader),
         copy_numbers(construction.getWords(), loader), copy_numbers(construction.getPointers(), loader)});
    constructicon.counts.push_back(construction.getCount());
  }
  for (const auto step : in.getProgress())
    constructicon.progress.push_back(
        {step.getIdentification(), step.getSituationCoverage(), step.getUtteranceCoverage()});
  return constructicon;
}

std::shared_ptr<const Component> load_construction_parser(const PartReader& in) {
  return std::make_shared<ConstructionParser>(
      read_constructicon(in.part.getAs<schema::Constructicon>(), in.loader));
}

}  // namespace

const ComponentType ConstructionParser::kType{"construction-parser", load_construction_parser};

void ConstructionParser::save(PartWriter& out) const {
  write(constructicon_, out.part.initAs<schema::Constructicon>());
}

}  // namespace graft::core

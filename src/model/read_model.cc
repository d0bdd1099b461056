#include <capnp/serialize.h>

#include "base/files.h"
#include "constructions/construction_engine.h"
#include "dependency/dependency_engine.h"
#include "lfg/lfg_engine.h"
#include "model/constructicon_file.h"
#include "model/dependency_file.h"
#include "model/envelope.h"
#include "model/grammar_file.h"
#include "model/induced_file.h"
#include "model/lfg_file.h"
#include "model/model_file.h"
#include "parse/parser.h"

namespace graft::core {
namespace {

Provenance read_provenance(schema::Provenance::Reader in) {
  Provenance provenance{.version = in.getVersion(),
                        .method = in.getMethod(),
                        .sentences = in.getSentences(),
                        .tokens = in.getTokens()};
  for (const auto option : in.getOptions())
    provenance.options.emplace_back(option.getKey(), option.getValue());
  if (!std::isnan(in.getDevScore())) provenance.dev_score = in.getDevScore();
  if (in.hasDevMeasure()) provenance.dev_measure = in.getDevMeasure();
  return provenance;
}

std::shared_ptr<const Engine> read_engine(schema::Model::Reader in, const TableLoader& loader) {
  if (in.isInduced()) return read_induced(in.getInduced(), loader);
  if (in.isDependency())
    return std::make_shared<DependencyEngine>(read_dependency(in.getDependency(), loader));
  if (in.isLfg()) return std::make_shared<LfgEngine>(read_lfg(in.getLfg(), loader));
  if (in.isConstructicon())
    return std::make_shared<ConstructionEngine>(read_constructicon(in.getConstructicon(), loader));
  require_valid(in.isGrammar(), "kind of model");
  return std::make_shared<Parser>(read_grammar(in.getGrammar(), loader));
}

std::shared_ptr<const Model> read_message(const std::shared_ptr<const std::string>& file) {
  const std::string_view bytes = unseal(*file);
  const kj::ArrayPtr words(reinterpret_cast<const capnp::word*>(bytes.data()),
                           bytes.size() / sizeof(capnp::word));
  // The limit is cumulative. Each part is read once, so only a file whose pointers overlap can reach it.
  capnp::FlatArrayMessageReader message(words, {.traversalLimitInWords = 2 * words.size()});
  const schema::Model::Reader in = message.getRoot<schema::Model>();
  const schema::TokenConventions::Reader conventions = in.getConventions();
  return std::make_shared<const Model>(
      read_provenance(in.getProvenance()),
      TokenConventions{conventions.getSplitsHyphens(), conventions.getSplitsSlashes()},
      read_engine(in, TableLoader(file)), std::string(in.getHeadRules()));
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

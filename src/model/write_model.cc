#include <capnp/message.h>
#include <capnp/serialize.h>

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

// `MallocMessageBuilder` can leak a segment when memory runs out.
class Message : public capnp::MessageBuilder {
 public:
  kj::ArrayPtr<capnp::word> allocateSegment(unsigned least_words) override {
    constexpr size_t kLargestGrowth = size_t{1} << 20U;
    auto& segment = segments_.emplace_back(std::max<size_t>(least_words, std::min(words_, kLargestGrowth)));
    words_ += segment.size();
    return {reinterpret_cast<capnp::word*>(segment.data()), segment.size()};
  }

 private:
  std::vector<std::vector<uint64_t>> segments_;
  size_t words_ = capnp::SUGGESTED_FIRST_SEGMENT_WORDS;
};

void write(const Provenance& provenance, schema::Provenance::Builder out) {
  out.setVersion(provenance.version);
  out.setMethod(provenance.method);
  auto options = out.initOptions(size_of(provenance.options));
  for (unsigned i = 0; i < options.size(); ++i) {
    options[i].setKey(provenance.options[i].first);
    options[i].setValue(provenance.options[i].second);
  }
  out.setSentences(provenance.sentences);
  out.setTokens(provenance.tokens);
  if (provenance.dev_score) out.setDevScore(*provenance.dev_score);
  out.setDevMeasure(provenance.dev_measure);
}

}  // namespace

std::string write_model(const Model& model) {
  Message message;
  schema::Model::Builder out = message.initRoot<schema::Model>();
  write(model.provenance(), out.initProvenance());
  schema::TokenConventions::Builder conventions = out.initConventions();
  conventions.setSplitsHyphens(model.conventions().splits_hyphens);
  conventions.setSplitsSlashes(model.conventions().splits_slashes);
  out.setHeadRules(model.head_rules());
  if (const auto* parser = model.engine_as<Parser>()) write(parser->grammar(), out.initGrammar());
  if (const auto* induced = model.engine_as<StringEngine>()) write(*induced, out.initInduced());
  if (const auto* dependency = model.engine_as<DependencyEngine>())
    write(dependency->model(), out.initDependency());
  if (const auto* lfg = model.engine_as<LfgEngine>()) write(lfg->grammar().fragments, out.initLfg());
  if (const auto* constructions = model.engine_as<ConstructionEngine>())
    write(constructions->constructicon(), out.initConstructicon());
  const size_t size = capnp::computeSerializedSizeInWords(message) * sizeof(capnp::word);
  return seal(size, [&](char* place) {
    kj::ArrayOutputStream stream({reinterpret_cast<kj::byte*>(place), size});
    capnp::writeMessage(stream, message);
  });
}

}  // namespace graft::core

#include <capnp/message.h>
#include <capnp/serialize.h>

#include "component/model_part.h"
#include "pipeline/envelope.h"
#include "pipeline/model.capnp.h"
#include "pipeline/model_file.h"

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
  auto parts = out.initComponents(size_of(model.components()));
  for (unsigned i = 0; i < parts.size(); ++i) {
    const Component& component = *model.components()[i];
    parts[i].setType(std::string(component.type().name));
    PartWriter part{parts[i].initPart()};
    component.save(part);
  }
  const size_t size = capnp::computeSerializedSizeInWords(message) * sizeof(capnp::word);
  return seal(size, [&](char* place) {
    kj::ArrayOutputStream stream({reinterpret_cast<kj::byte*>(place), size});
    capnp::writeMessage(stream, message);
  });
}

}  // namespace graft::core

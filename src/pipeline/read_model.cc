#include <capnp/serialize.h>

#include "pipeline/component_table.h"
#include "pipeline/envelope.h"
#include "pipeline/model_file.h"
#include "pipeline/version1.h"
#include "platform/files.h"
#include "text/gunzip.h"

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

std::string inflate_start(std::string_view bytes) { return std::string(Gunzip("gzip").next_block(bytes)); }

// It stops soon after the size that the header gives, so that a decompression bomb is only a damaged model.
std::string inflate_model(std::string_view bytes) {
  Gunzip gunzip("gzip");
  std::string file;
  while (file.size() <= stated_file_size(file)) {
    const std::string_view block = gunzip.next_block(bytes);
    if (block.empty()) break;
    file += block;
    check_magic(file);
  }
  return file;
}

Components read_components(schema::Model::Reader in, const TableLoader& loader) {
  Components components;
  for (const auto component : in.getComponents()) {
    const capnp::Text::Reader type = component.getType();
    components.push_back(
        find_component_type({type.begin(), type.size()}).load({component.getPart(), loader}));
  }
  return components;
}

std::shared_ptr<const Model> read_message(const std::shared_ptr<const std::string>& file) {
  const auto [version, bytes] = unseal(*file);
  const kj::ArrayPtr words(reinterpret_cast<const capnp::word*>(bytes.data()),
                           bytes.size() / sizeof(capnp::word));
  // The limit is cumulative. Each part is read once, so only a file whose pointers overlap can reach it.
  capnp::FlatArrayMessageReader message(words, {.traversalLimitInWords = 2 * words.size()});
  const TableLoader loader(file);
  if (version == 1) {
    const auto old = message.getRoot<schema::Version1Model>();
    return std::make_shared<const Model>(read_provenance(old.getProvenance()), migrate_version1(old, loader));
  }
  const auto in = message.getRoot<schema::Model>();
  return std::make_shared<const Model>(read_provenance(in.getProvenance()), read_components(in, loader));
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
  const auto check_start = [&](std::string_view start) {
    naming_faults(path, [&] { check_magic(is_gzip(start) ? inflate_start(start) : start); });
  };
  return read_model(read_file(path, SIZE_MAX, check_start), path);
}

std::shared_ptr<const Model> read_model(std::string file, const std::string& name) {
  return naming_faults(name, [&] {
    return read_message(
        std::make_shared<const std::string>(is_gzip(file) ? inflate_model(file) : std::move(file)));
  });
}

}  // namespace graft::core

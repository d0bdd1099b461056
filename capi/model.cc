#include "boundary.h"
#include "handles.h"
#include "pipeline/combine.h"
#include "pipeline/describe_model.h"
#include "pipeline/model_file.h"
#include "pipeline/train.h"
#include "platform/files.h"

using namespace graft::capi;
using namespace graft::core;

graft_status graft_model_train(const graft_corpus* corpus, const graft_corpus* dev,
                               const graft_options* options, const graft_monitor* monitor,
                               graft_model** model, graft_error** error) {
  return create(model, "model", error, [&] {
    return train(required(corpus, "corpus")->corpus, dev == nullptr ? nullptr : &dev->corpus,
                 options_of(options), monitor_of(monitor));
  });
}

graft_status graft_model_load(const char* path, graft_model** model, graft_error** error) {
  return create(model, "model", error, [&] { return load_model(required(path, "path").get()); });
}

graft_status graft_model_load_bytes(const void* bytes, size_t length, graft_model** model,
                                    graft_error** error) {
  return create(model, "model", error,
                [&] { return read_model(std::string(bytes_of(bytes, length, "bytes")), "(bytes)"); });
}

graft_status graft_model_save(const graft_model* model, const char* path, graft_error** error) {
  return guard(error, [&] {
    replace_file(required(path, "path").get(), write_model(*required(model, "model")->model));
  });
}

graft_status graft_model_save_bytes(const graft_model* model, graft_buffer** bytes, graft_error** error) {
  return create(bytes, "bytes", error, [&] { return write_model(*required(model, "model")->model); });
}

graft_status graft_model_combine(const graft_model* const* models, size_t count, graft_model** model,
                                 graft_error** error) {
  return create(model, "model", error, [&] {
    if (count == 0) fail(Fault::argument, "there are no models to combine");
    std::vector<const Model*> parts;
    if (count > INT_MAX) fail(Fault::argument, "the argument 'count' is negative");
    for (size_t i = 0; i < count; ++i)
      parts.push_back(required(required(models, "models").get()[i], "models[i]")->model.get());
    return combine_models(parts);
  });
}

graft_status graft_model_describe(const graft_model* model, const graft_options* options,
                                  graft_report** report, graft_error** error) {
  return create(report, "report", error, [&] {
    return describe_model(*required(model, "model")->model, options_of(options).read<InspectOptions>());
  });
}

void graft_model_free(graft_model* model) { delete model; }

#include "boundary.h"
#include "handles.h"

using namespace graft::capi;
using namespace graft::core;

graft_status graft_model_generate(const graft_model* model, const graft_corpus* meanings,
                                  const graft_options* options, const graft_monitor* monitor,
                                  graft_corpus** corpus, graft_error** error) {
  return create(corpus, "corpus", error, [&] {
    return required(model, "model")
        ->model->generator()
        .generate(meanings == nullptr ? nullptr : &meanings->corpus,
                  options_of(options).read<GenerateSettings>(), monitor_of(monitor));
  });
}

#include "base/parallel.h"
#include "boundary.h"
#include "handles.h"
#include "inspect/list_recurring.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

FragmentQuery fragment_query(const Options& options, const Monitor& monitor) {
  return {std::string(options.text("root")),
          options.choice<FragmentQuery::Order>("sort"),
          options.integer("min-size"),
          options.integer("top"),
          options.integer("member") - 1,
          options.real("min-count"),
          monitor};
}

}  // namespace

graft_status graft_model_fragments(const graft_model* model, const graft_options* options,
                                   const graft_monitor* monitor, graft_report** report, graft_error** error) {
  return create(report, "report", error, [&] {
    return required(model, "model")
        ->model->engine()
        .fragments(fragment_query(options_of(options), monitor_of(monitor)));
  });
}

graft_status graft_corpus_fragments(const graft_corpus* corpus, const graft_options* options,
                                    const graft_monitor* monitor, graft_report** report,
                                    graft_error** error) {
  return create(report, "report", error, [&] {
    const Options& given = options_of(options);
    return list_recurring(required(corpus, "corpus")->corpus.trees(),
                          fragment_query(given, monitor_of(monitor)),
                          resolve_threads(given.integer("threads")), monitor_of(monitor));
  });
}

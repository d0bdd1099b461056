#include "boundary.h"
#include "handles.h"
#include "query/list_recurring.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

FragmentQuery fragment_query(const Options& options, const Monitor& monitor) {
  auto query = options.read<FragmentQuery>();
  query.monitor = monitor;
  return query;
}

}  // namespace

graft_status graft_model_fragments(const graft_model* model, const graft_options* options,
                                   const graft_monitor* monitor, graft_report** report, graft_error** error) {
  return create(report, "report", error, [&] {
    const FragmentSource& source = required(model, "model")->model->fragment_source();
    return report_of(source.fragments(fragment_query(options_of(options), monitor_of(monitor))));
  });
}

graft_status graft_corpus_fragments(const graft_corpus* corpus, const graft_options* options,
                                    const graft_monitor* monitor, graft_report** report,
                                    graft_error** error) {
  return create(report, "report", error, [&] {
    return report_of(list_recurring(required(corpus, "corpus")->corpus.sentences(),
                                    fragment_query(options_of(options), monitor_of(monitor))));
  });
}

#include "boundary.h"
#include "eval/compare.h"
#include "eval/eval_options.h"
#include "formats/json/report_writer.h"
#include "handles.h"
#include "query/query.h"
#include "text/unicode.h"

using namespace graft::capi;
using namespace graft::core;

graft_status graft_evaluate(const graft_corpus* gold, const graft_corpus* test, const graft_options* options,
                            const graft_monitor* monitor, graft_report** report, graft_error** error) {
  return create(report, "report", error, [&] {
    return report_of(evaluate(required(gold, "gold")->corpus, required(test, "test")->corpus,
                              options_of(options).read<EvalOptions>().settings(), monitor_of(monitor)));
  });
}

graft_status graft_compare(const graft_corpus* gold, const graft_corpus* first, const graft_corpus* second,
                           const graft_options* options, const graft_monitor* monitor, graft_report** report,
                           graft_error** error) {
  return create(report, "report", error, [&] {
    const auto given = options_of(options).read<EvalOptions>();
    return report_of(compare(required(gold, "gold")->corpus, required(first, "first")->corpus,
                             required(second, "second")->corpus, given.settings(), given.resamples,
                             given.seed, monitor_of(monitor)));
  });
}

graft_status graft_corpus_query(const graft_corpus* corpus, const char* pattern, const graft_options* options,
                                const graft_monitor* monitor, graft_report** report, graft_error** error) {
  return create(report, "report", error, [&] {
    return report_of(query(required(corpus, "corpus")->corpus,
                           Pattern::read(required(pattern, "pattern").get()),
                           options_of(options).read<QueryOptions>(), monitor_of(monitor)));
  });
}

graft_status graft_report_number(const graft_report* report, const char* path, double* number,
                                 graft_error** error) {
  return give(number, "number", error,
              [&] { return required(report, "report")->report.number(required(path, "path").get()); });
}

graft_status graft_report_write(const graft_report* report, const char* format, graft_buffer** text,
                                graft_error** error) {
  return create(text, "text", error, [&] {
    const Report& source = required(report, "report")->report;
    return checked_format(format, {"text", "json"}) == "text" ? without_controls(source.text, U"\t\n")
                                                              : report_to_json(source);
  });
}

void graft_report_free(graft_report* report) { delete report; }

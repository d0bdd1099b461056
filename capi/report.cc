#include "base/files.h"
#include "boundary.h"
#include "eval/evaluate.h"
#include "handles.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

ScoringRules scoring_rules(const Options& options) {
  const std::string parameters(options.text("evalb"));
  return parameters.empty() ? ScoringRules::standard(options.text("punctuation"))
                            : ScoringRules::from_evalb(read_file(parameters), parameters);
}

}  // namespace

graft_status graft_evaluate(const graft_corpus* gold, const graft_corpus* test, const graft_options* options,
                            const graft_monitor* monitor, graft_report** report, graft_error** error) {
  return create(report, "report", error, [&] {
    const Options& given = options_of(options);
    return evaluate(required(gold, "gold")->corpus, required(test, "test")->corpus,
                    {given.choice<Metric>("metric"), given.integer("cutoff"), scoring_rules(given), HeadRules::from_path(given.text("head-rules"))}, monitor_of(monitor));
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
    return checked_format(format, {"text", "json"}) == "text" ? source.text : source.json;
  });
}

void graft_report_free(graft_report* report) { delete report; }

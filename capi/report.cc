#include "base/files.h"
#include "boundary.h"
#include "eval/compare.h"
#include "handles.h"
#include "query/query.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

ScoringRules scoring_rules(const Options& options) {
  const std::string parameters(options.text("evalb"));
  return parameters.empty() ? ScoringRules::standard(options.text("punctuation"))
                            : ScoringRules::from_evalb(read_file(parameters), parameters);
}

EvalSettings eval_settings(const Options& options) {
  const std::string_view by = options.text("by");
  return {options.choice<Metric>("metric"), options.integer("cutoff"),
          scoring_rules(options),           HeadRules::from_path(options.text("head-rules")),
          by == "label" || by == "both",    by == "length" || by == "both"};
}

}  // namespace

graft_status graft_evaluate(const graft_corpus* gold, const graft_corpus* test, const graft_options* options,
                            const graft_monitor* monitor, graft_report** report, graft_error** error) {
  return create(report, "report", error, [&] {
    return evaluate(required(gold, "gold")->corpus, required(test, "test")->corpus,
                    eval_settings(options_of(options)), monitor_of(monitor));
  });
}

graft_status graft_compare(const graft_corpus* gold, const graft_corpus* first, const graft_corpus* second,
                           const graft_options* options, const graft_monitor* monitor, graft_report** report,
                           graft_error** error) {
  return create(report, "report", error, [&] {
    const Options& given = options_of(options);
    return compare(required(gold, "gold")->corpus, required(first, "first")->corpus,
                   required(second, "second")->corpus, eval_settings(given), given.integer("resamples"),
                   given.integer("seed"), monitor_of(monitor));
  });
}

graft_status graft_corpus_query(const graft_corpus* corpus, const char* pattern, const graft_options* options,
                                const graft_monitor* monitor, graft_report** report, graft_error** error) {
  return create(report, "report", error, [&] {
    return query(required(corpus, "corpus")->corpus, Pattern::read(required(pattern, "pattern").get()),
                 options_of(options).integer("max-matches"), monitor_of(monitor));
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

#include "pipeline/option_table.h"

#include <gsl/assert>

#include "base/strings.h"
#include "component/fragment_list.h"
#include "component/generator.h"
#include "draw/draw.h"
#include "eval/eval_options.h"
#include "formats/common/read_settings.h"
#include "pipeline/call_options.h"
#include "pipeline/component_table.h"
#include "pipeline/presets.h"
#include "query/query.h"

namespace graft::core {
namespace {

bool is_in_scope(const OptionSpec& spec, std::string_view scope) {
  return std::ranges::count(split(spec.scope), scope) > 0;
}

void add_scope(std::string_view scope, ListOptions list, std::vector<OptionSpec>& table) {
  if (list == nullptr) return;
  std::vector<OptionSpec> rows;
  OptionBinder binder(rows);
  list(binder);
  for (OptionSpec& row : rows) {
    auto known = std::ranges::find(table, row.key, &OptionSpec::key);
    if (known == table.end()) known = table.insert(known, row);
    Expects(known->default_value == row.default_value && known->values == row.values);
    if (!is_in_scope(*known, scope)) known->scope.append(known->scope.empty() ? "" : " ").append(scope);
  }
}

std::vector<OptionSpec> gather_options() {
  std::vector<OptionSpec> table;
  add_scope("read", list_options<ReadSettings>, table);
  add_scope("train", list_options<TrainOptions>, table);
  for (const ComponentRow& row : component_table()) add_scope("train", row.type->training_options, table);
  for (const ComponentRow& row : component_table())
    add_scope(row.method.name, row.method.trainer.options, table);
  add_scope("parse", list_options<ParseOptions>, table);
  for (const ComponentRow& row : component_table()) add_scope("parse", row.type->parsing_options, table);
  add_scope("fragments", list_options<FragmentQuery>, table);
  add_scope("generate", list_options<GenerateSettings>, table);
  add_scope("inspect", list_options<InspectOptions>, table);
  add_scope("query", list_options<QueryOptions>, table);
  add_scope("draw", list_options<DrawOptions>, table);
  add_scope("eval", list_options<EvalOptions>, table);
  return table;
}

const OptionSpec& find_option(std::string_view key) {
  const auto found = std::ranges::find(option_table(), key, &OptionSpec::key);
  if (found != option_table().end()) return *found;
  std::vector<std::string_view> keys;
  for (const OptionSpec& spec : option_table()) keys.emplace_back(spec.key);
  fail(Fault::option, "unknown option '{}'; the nearest is '{}'", excerpt(key), nearest(key, keys));
}

}  // namespace

const std::vector<OptionSpec>& option_table() {
  static const std::vector<OptionSpec> table = gather_options();
  return table;
}

void set_option(Options& options, std::string_view key, std::string_view value) {
  find_option(key).check(value);
  options.put(key, value);
}

std::string_view option_value(const Options& options, std::string_view key) {
  if (const std::string* given = options.find(key)) return *given;
  if (key == "preset") return preset_of(options);
  const char* tuned = preset_value(preset_of(options), key);
  return tuned != nullptr ? std::string_view(tuned) : find_option(key).default_value;
}

OptionRecord record_options(const Options& options, std::string_view method) {
  OptionRecord record;
  for (const OptionSpec& spec : option_table()) {
    if (spec.is_recorded && (is_in_scope(spec, "train") || is_in_scope(spec, method)))
      record.emplace_back(spec.key, option_value(options, spec.key));
  }
  return record;
}

}  // namespace graft::core

#include "boundary.h"
#include "handles.h"
#include "pipeline/call_options.h"
#include "pipeline/option_table.h"
#include "platform/processors.h"

using namespace graft::capi;
using namespace graft::core;

const Options& graft::capi::options_of(const graft_options* options) {
  static const Options defaults;
  return options == nullptr ? defaults : options->options;
}

graft_status graft_options_new(graft_options** options, graft_error** error) {
  return create(options, "options", error, [] { return Options(); });
}

graft_status graft_options_set(graft_options* options, const char* key, const char* value,
                               graft_error** error) {
  return guard(error, [&] {
    set_option(required(options, "options")->options, required(key, "key").get(),
               required(value, "value").get());
  });
}

graft_status graft_options_get(const graft_options* options, const char* key, const char** value,
                               graft_error** error) {
  return give(value, "value", error,
              [&] { return option_value(options_of(options), required(key, "key").get()).data(); });
}

graft_status graft_options_threads(const graft_options* options, size_t* threads, graft_error** error) {
  return give(threads, "threads", error,
              [&] { return resolve_threads(options_of(options).read<ParseOptions>().threads); });
}

void graft_options_free(graft_options* options) { delete options; }

size_t graft_option_count() {
  size_t count = 0;  // stays 0 if there is no memory to make the table
  guard(nullptr, [&] { count = option_table().size(); });
  return count;
}

graft_status graft_option_describe(size_t index, graft_option_field field, const char** text,
                                   graft_error** error) {
  return give(text, "text", error, [&] {
    const OptionSpec& spec = option_table()[checked_index(index, option_table().size(), "option")];
    const std::array fields{&spec.key, &spec.scope, &spec.default_value, &spec.values, &spec.help};
    return fields[checked_index(static_cast<unsigned>(field), fields.size(), "field")]->c_str();
  });
}

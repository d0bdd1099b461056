#include "boundary.h"
#include "formats/json/json_keys.h"
#include "handles.h"

using namespace graft::capi;
using namespace graft::core;

graft_status graft_reader_new(const graft_model* model, const char* name, const graft_options* options,
                              graft_reader** reader, graft_error** error) {
  return guard(error, [&] {
    *required(reader, "reader") = nullptr;
    const std::shared_ptr<const Model>& shared = required(model, "model")->model;
    const std::string source = name == nullptr ? "(bytes)" : name;
    *reader =
        new graft_reader{SentenceStream(source, options_of(options).read<InputOptions>(),
                                        [shared](std::string_view text) { return shared->tokenise(text); }),
                         shared, source};
  });
}

graft_status graft_reader_feed(graft_reader* reader, const void* bytes, size_t length, graft_error** error) {
  return guard(error, [&] { required(reader, "reader")->sentences.feed(bytes_of(bytes, length, "bytes")); });
}

graft_status graft_reader_finish(graft_reader* reader, graft_error** error) {
  return guard(error, [&] { required(reader, "reader")->sentences.finish(); });
}

graft_status graft_reader_next(graft_reader* reader, const graft_monitor* monitor, graft_sentence** sentence,
                               graft_error** error) {
  return guard(error, [&] {
    *required(sentence, "sentence") = nullptr;
    std::optional<Passage> passage = required(reader, "reader")->sentences.next(monitor_of(monitor));
    if (passage && reader->sentences.input() == Input::json) {
      for (const std::string& message : describe_unknown_keys(passage->text))
        reader->warnings.warn(fmt::format("{}:{}", reader->name, passage->line), message,
                              monitor_of(monitor));
    }
    if (passage)
      *sentence = new graft_sentence{{std::move(*passage), {}, reader->sentences.input(), reader->model}};
  });
}

void graft_reader_free(graft_reader* reader) { delete reader; }

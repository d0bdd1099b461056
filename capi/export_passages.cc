#include <algorithm>
#include <string>

#include "exporter.h"
#include "handles.h"
#include "relay.h"

namespace graft::capi::bulk {
namespace {

using OwnedReader = Owned<graft_reader, graft_reader_free>;

// A reader that takes the whole document as running text in UTF-8, whatever the caller's options say.
OwnedReader reader_of_document(const graft_model* model, std::string_view document,
                               const graft_options* options) {
  graft_options own{options_of(options)};
  call(graft_options_set, &own, "input", "text");
  call(graft_options_set, &own, "encoding", "UTF-8");
  OwnedReader reader(call_for<graft_reader*>(graft_reader_new, model, "(text)", &own));
  call(graft_reader_feed, reader.get(), document.data(), document.size());
  call(graft_reader_finish, reader.get());
  return reader;
}

void export_passages(const graft_model* model, std::string_view document, graft_unit unit,
                     const graft_options* options, const graft_monitor* monitor, Exporter& exporter) {
  // A reader takes a NUL as a sign that its input is not text.
  std::string readable(document);
  std::ranges::replace(readable, '\0', ' ');
  const OwnedReader reader = reader_of_document(model, readable, options);

  OffsetConverter converter(document, unit);
  while (const OwnedSentence sentence{call_for<graft_sentence*>(graft_reader_next, reader.get(), monitor)}) {
    const std::string_view text = call_for_text(graft_sentence_text, sentence.get());
    const auto begin = call_for<size_t>(graft_sentence_place, sentence.get(), nullptr);
    // A reader also undoes compression, after which its offsets are not the document's.
    if (begin > readable.size() || readable.compare(begin, text.size(), text) != 0)
      core::fail(core::Fault::data, "the document is not plain text in UTF-8");
    exporter.add(
        PassageSource{document.substr(begin, text.size()), converter.convert({begin, begin + text.size()})});
  }
}

}  // namespace
}  // namespace graft::capi::bulk

using namespace graft::capi;

graft_status graft_model_split(const graft_model* model, const char* text, size_t length, const char* names,
                               graft_unit unit, const graft_options* options, const graft_monitor* monitor,
                               graft_columns** columns, graft_error** error) {
  return bulk::relay(columns, "columns", error, [&] {
    bulk::check_unit(unit);
    bulk::Exporter exporter(names);
    bulk::export_passages(model, bytes_of(text, length, "text"), unit, options, monitor, exporter);
    return std::move(exporter).finish();
  });
}

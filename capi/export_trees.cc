#include "exporter.h"
#include "packed_sentences.h"
#include "relay.h"

namespace graft::capi::bulk {
namespace {

// What became of one sentence: exactly one of the two is set.
struct ParseOrError {
  Owned<graft_parse, graft_parse_free> parse;
  OwnedError error;
};

std::vector<ParseOrError> parse_each(const graft_model* model, const std::vector<PackedSentence>& packed,
                                     const graft_options* options, const graft_monitor* monitor) {
  std::vector<ParseOrError> outcomes(packed.size());
  std::vector<OwnedSentence> sentences(packed.size());
  std::vector<const graft_sentence*> batch;  // leaves out the sentences that could not be made
  for (size_t i = 0; i < packed.size(); ++i) {
    outcomes[i].error = error_in([&] { sentences[i] = make_sentence(packed[i]); });
    if (sentences[i]) batch.push_back(sentences[i].get());
  }

  std::vector<graft_parse*> parses(batch.size());
  std::vector<graft_error*> errors(batch.size());
  call(graft_model_parse_batch, model, batch.data(), batch.size(), options, monitor, parses.data(),
       errors.data());
  for (size_t i = 0, parsed = 0; i < packed.size(); ++i) {
    if (!sentences[i]) continue;
    outcomes[i].parse.reset(parses[parsed]);
    outcomes[i].error.reset(errors[parsed++]);
  }
  return outcomes;
}

// With the inputs "json" and "conllu", a sentence's text is markup that holds its words.
bool is_input_markup(const graft_options* options) {
  if (options == nullptr) return false;
  const std::string_view input = call_for<const char*>(graft_options_get, options, "input");
  return input == "json" || input == "conllu";
}

void export_outcome(ParseOrError outcome, std::optional<std::string_view> text, graft_unit unit,
                    Exporter& exporter) {
  const size_t count = outcome.parse ? call_for<size_t>(graft_parse_count, outcome.parse.get()) : 0;
  exporter.add(SentenceSource{outcome.error.get(), count});
  for (size_t rank = 0; rank < count; ++rank) exporter.add(TreeSource(outcome.parse.get(), rank, text, unit));
}

}  // namespace
}  // namespace graft::capi::bulk

using namespace graft::capi;

graft_status graft_model_parse_packed(const graft_model* model, const void* bytes, size_t length,
                                      const char* names, graft_unit unit, const graft_options* options,
                                      const graft_monitor* monitor, graft_columns** columns,
                                      graft_error** error) {
  return bulk::relay(columns, "columns", error, [&] {
    bulk::check_unit(unit);
    bulk::Exporter exporter(names);
    const auto packed = bulk::unpack_sentences(bytes_of(bytes, length, "bytes"));
    auto outcomes = bulk::parse_each(model, packed, options, monitor);
    const bool is_markup = bulk::is_input_markup(options);
    for (size_t i = 0; i < packed.size(); ++i)
      bulk::export_outcome(std::move(outcomes[i]), is_markup ? std::nullopt : packed[i].text, unit, exporter);
    return std::move(exporter).finish();
  });
}

graft_status graft_corpus_export(const graft_corpus* corpus, size_t first, size_t count, const char* names,
                                 graft_unit unit, graft_columns** columns, graft_error** error) {
  return bulk::relay(columns, "columns", error, [&] {
    bulk::check_unit(unit);
    bulk::Exporter exporter(names);
    const auto size = bulk::call_for<size_t>(graft_corpus_size, corpus);
    if (first > size || count > size - first) {
      graft::core::fail(graft::core::Fault::argument, "{} trees from index {} are out of range: there are {}",
                        count, first, size);
    }
    for (size_t index = first; index < first + count; ++index)
      exporter.add(
          bulk::TreeSource(bulk::call_for<const graft_tree*>(graft_corpus_tree, corpus, index), unit));
    return std::move(exporter).finish();
  });
}

#include "boundary.h"
#include "handles.h"
#include "pipeline/batches.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

const Model& model_of(const graft_model* model) { return *required(model, "model")->model; }

// One sentence's parse or error, as handles for the caller. Each is freed unless it is released.
struct Handles {
  std::unique_ptr<graft_parse> parse;
  std::unique_ptr<graft_error, decltype(&graft_error_free)> error{nullptr, graft_error_free};
};

Handles handles_of(Outcome& outcome) {
  graft_parse* parse = nullptr;
  graft_error* error = nullptr;
  create(&parse, "parse", &error, [&] {
    if (outcome.failure) std::rethrow_exception(outcome.failure);
    return std::move(outcome.parse);
  });
  return {std::unique_ptr<graft_parse>(parse), {error, graft_error_free}};
}

}  // namespace

graft_status graft_model_parse(const graft_model* model, const graft_sentence* sentence,
                               const graft_options* options, const graft_monitor* monitor,
                               graft_parse** parse, graft_error** error) {
  return create(parse, "parse", error, [&] {
    const Model& parser = model_of(model);
    return parse_one(parser, required(sentence, "sentence")->request, read_parse_options(options_of(options)),
                     monitor_of(monitor));
  });
}

graft_status graft_model_parse_text(const graft_model* model, const char* text, size_t length,
                                    const graft_options* options, graft_parse** parse, graft_error** error) {
  set_if_wanted(parse, nullptr);
  graft_sentence* sentence = nullptr;
  const auto release = gsl::finally([&] { graft_sentence_free(sentence); });
  const graft_status status = graft_sentence_from_text(text, length, &sentence, error);
  return status == GRAFT_OK ? graft_model_parse(model, sentence, options, nullptr, parse, error) : status;
}

graft_status graft_model_parse_batch(const graft_model* model, const graft_sentence* const* sentences,
                                     size_t count, const graft_options* options, const graft_monitor* monitor,
                                     graft_parse** parses, graft_error** sentence_errors,
                                     graft_error** error) {
  std::vector<Handles> outcomes;
  const graft_status status = guard(error, [&] {
    if (count > INT_MAX) fail(Fault::argument, "a batch holds at most {} sentences", INT_MAX);
    if (sentence_errors != nullptr) std::fill_n(sentence_errors, count, nullptr);
    if (count > 0) std::fill_n(required(parses, "parses").get(), count, nullptr);
    std::vector<const Request*> requests;
    for (size_t i = 0; i < count; ++i) {
      if (required(sentences, "sentences").get()[i] == nullptr)
        fail(Fault::argument, "the sentence at index {} is NULL", i);
      requests.push_back(&sentences[i]->request);
    }
    std::vector<Outcome> parsed =
        parse_all(model_of(model), requests, read_parse_options(options_of(options)), monitor_of(monitor));
    outcomes.reserve(count);
    for (Outcome& outcome : parsed) outcomes.push_back(handles_of(outcome));
  });

  const auto failed = std::ranges::find_if(outcomes, [](const Handles& outcome) { return !outcome.parse; });
  if (sentence_errors == nullptr && failed != outcomes.end()) {
    const graft_status first = graft_error_status(failed->error.get());
    if (error != nullptr) *error = failed->error.release();
    return first;
  }
  for (size_t i = 0; i < outcomes.size(); ++i) {
    parses[i] = outcomes[i].parse.release();
    if (sentence_errors != nullptr) sentence_errors[i] = outcomes[i].error.release();
  }
  return status;
}

graft_status graft_model_score_sentence(const graft_model* model, const graft_sentence* sentence,
                                        const graft_options* options, const graft_monitor* monitor,
                                        double* log_probability, graft_error** error) {
  return give(log_probability, "log_probability", error, [&] {
    const Model& scorer = model_of(model);
    ParseOptions typed = read_parse_options(options_of(options));
    typed.settings.flat_if_too_long = false;  // a flat tree has no probability
    return scorer.score_sentence(required(sentence, "sentence")->request.to_task(scorer, typed),
                                 typed.settings, monitor_of(monitor));
  });
}

graft_status graft_model_score_tree(const graft_model* model, const graft_tree* tree,
                                    const graft_options* options, const graft_monitor* monitor,
                                    double* log_probability, graft_error** error) {
  return give(log_probability, "log_probability", error, [&] {
    return model_of(model).score_analysis(sentence_of(tree), read_parse_options(options_of(options)).settings,
                                          monitor_of(monitor));
  });
}

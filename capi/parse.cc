#include <numeric>

#include "base/parallel.h"
#include "boundary.h"
#include "handles.h"
#include "render/write_conllu.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

// A model with the options of one call.
class Job {
 public:
  Job(const graft_model* model, const Options& options)
      : model_(*required(model, "model")->model),
        input_(options.choice<Input>("input")),
        settings_{
            .decoding = {options.choice<Decoder>("decoder"), options.integer("kbest"),
                         options.integer("candidates"), options.integer("samples"), options.integer("seed"),
                         options.integer("max-derivations"), options.real("sampling-error"),
                         static_cast<float>(options.real("bracket-cost"))},
            .explains = options.flag("derivation"),
            .pruning = static_cast<float>(options.real("pruning")),
            .max_length = options.integer("max-length"),
            .max_chart_bytes = static_cast<size_t>(options.integer("max-chart-mb")) << 20U,
            .max_seconds = options.real("max-seconds"),
            .flat_if_too_long = options.text("too-long") == "flat",
            .given_tags = options.choice<TagTrust>("given-tags"),
            .rerank_candidates = options.integer("rerank-candidates"),
            .rerank_mix = options.real("rerank-mix"),
            .lfg = {options.choice<Discarding>("discard"), options.choice<Competition>("competition"),
                    options.flag("f-structures")},
            .top_label = std::string(options.text("top-label"))} {}

  Parse run(const graft_sentence& sentence, const Monitor& monitor) const {
    Parse parse = model_.parse(cut(sentence), settings_, monitor);
    const auto* passage = std::get_if<Passage>(&sentence.content);
    if (passage != nullptr && input_of(sentence) == Input::text) parse.passage = *passage;
    if (passage != nullptr && input_of(sentence) == Input::conllu) {
      for (ScoredTree& scored : parse.trees) scored.tree.conllu = fill_conllu(passage->text, scored.tree);
    }
    return parse;
  }
  double score(const graft_sentence& sentence, const Monitor& monitor) const {
    return model_.engine().log_probability(cut(sentence), settings_, monitor);
  }
  double score(const Tree& tree, const Monitor& monitor) const {
    return model_.engine().log_probability(tree, settings_, monitor);
  }

 private:
  Input input_of(const graft_sentence& sentence) const { return sentence.input.value_or(input_); }
  Sentence cut(const graft_sentence& sentence) const {
    const auto* passage = std::get_if<Passage>(&sentence.content);
    Sentence result = passage == nullptr ? std::get<Sentence>(sentence.content)
                                         : model_.cut(passage->text, input_of(sentence));
    std::ranges::copy(sentence.constraints, std::back_inserter(result.constraints));
    return result;
  }

  const Model& model_;
  Input input_;
  ParseSettings settings_;
};

size_t bytes_in(const graft_sentence& sentence) {
  if (const auto* passage = std::get_if<Passage>(&sentence.content)) return passage->text.size();
  const auto& tokens = std::get<Sentence>(sentence.content).tokens;
  return tokens.empty() ? 0 : tokens.back().end;
}

struct Outcome {
  std::unique_ptr<graft_parse> parse;
  std::unique_ptr<graft_error, decltype(&graft_error_free)> error{nullptr, graft_error_free};
};

std::vector<Outcome> run_batch(const Job& job, gsl::span<const graft_sentence* const> sentences, int threads,
                               const Monitor& monitor) {
  // Longest first, so that no thread is left alone with a long sentence at the end.
  std::vector<int> order(size_of(sentences));
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, std::greater(), [&](int i) { return bytes_in(*sentences[i]); });
  double total_bytes = 1;
  for (const graft_sentence* sentence : sentences) total_bytes += static_cast<double>(bytes_in(*sentence));

  std::vector<Outcome> outcomes(sentences.size());
  std::atomic<size_t> done_bytes = 0;
  const Monitor silent = monitor.silent();
  parallel_for(threads, size_of(order), [&](int rank, int worker) {
    if (worker == 0) monitor.report("parsing", static_cast<double>(done_bytes) / total_bytes);
    const graft_sentence& sentence = *sentences[order[rank]];
    graft_parse* parse = nullptr;
    graft_error* error = nullptr;
    create(&parse, "parse", &error, [&] { return job.run(sentence, silent); });
    outcomes[order[rank]].parse.reset(parse);
    outcomes[order[rank]].error.reset(error);
    done_bytes += bytes_in(sentence);
    silent.check_cancelled();
  });
  monitor.report("parsing", 1);
  return outcomes;
}

}  // namespace

graft_status graft_model_parse(const graft_model* model, const graft_sentence* sentence,
                               const graft_options* options, const graft_monitor* monitor,
                               graft_parse** parse, graft_error** error) {
  return create(parse, "parse", error, [&] {
    return Job(model, options_of(options)).run(*required(sentence, "sentence"), monitor_of(monitor));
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
  std::vector<Outcome> outcomes;
  const graft_status status = guard(error, [&] {
    if (count > INT_MAX) fail(Fault::argument, "a batch holds at most {} sentences", INT_MAX);
    if (sentence_errors != nullptr) std::fill_n(sentence_errors, count, nullptr);
    if (count > 0) std::fill_n(required(parses, "parses").get(), count, nullptr);
    for (size_t i = 0; i < count; ++i) {
      if (required(sentences, "sentences").get()[i] == nullptr)
        fail(Fault::argument, "the sentence at index {} is NULL", i);
    }
    const Options& settings = options_of(options);
    outcomes = run_batch(Job(model, settings), {sentences, count},
                         resolve_threads(settings.integer("threads")), monitor_of(monitor));
  });

  const auto failed = std::ranges::find_if(outcomes, [](const Outcome& outcome) { return !outcome.parse; });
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
    return Job(model, options_of(options)).score(*required(sentence, "sentence"), monitor_of(monitor));
  });
}

graft_status graft_model_score_tree(const graft_model* model, const graft_tree* tree,
                                    const graft_options* options, const graft_monitor* monitor,
                                    double* log_probability, graft_error** error) {
  return give(log_probability, "log_probability", error,
              [&] { return Job(model, options_of(options)).score(tree_of(tree), monitor_of(monitor)); });
}

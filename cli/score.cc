#include <fmt/core.h>

#include <atomic>
#include <future>

#include "commands.h"
#include "io.h"
#include "sentence_source.h"

namespace graft::cli {
namespace {

void write_score(double log_probability) { write_output(fmt::format("{:.4f}", log_probability)); }

struct Score {
  std::optional<double> log_probability;  // none for an empty line
  std::string error;
};

std::vector<Score> score_batch(const Model& model, const std::vector<Sentence>& lines,
                               const Options& options) {
  std::vector<Score> scores(lines.size());
  std::atomic<size_t> next = 0;
  const auto work = [&] {
    for (size_t i = next++; i < lines.size(); i = next++) {
      try {
        if (lines[i].text().find_first_not_of(" \t") != std::string_view::npos)
          scores[i].log_probability = model.score(lines[i], options);
      } catch (const Error& error) {
        if (error.status() == GRAFT_INVALID_OPTION) throw;
        scores[i].error = error.what();
      }
    }
  };

  const size_t threads = std::min<size_t>(lines.size(), options.threads());
  std::vector<std::future<void>> helpers;
  while (helpers.size() + 1 < threads)
    helpers.push_back(std::async(std::launch::async | std::launch::deferred, work));
  work();
  for (std::future<void>& helper : helpers) helper.get();
  return scores;
}

int score_lines(const Model& model, const std::string& path, const Options& options) {
  constexpr size_t kLinesInBatch = 8192;
  SentenceSource source(path, model, options);
  int status = kDone;
  for (Batch batch; !(batch = source.next_batch(kLinesInBatch)).sentences.empty();) {
    const Sentence& first = batch.sentences[0];
    if (first.line() == 1 && first.text().starts_with('(') && first.text().ends_with("))"))
      warn("this looks like a treebank; --input trees scores trees");
    const std::vector<Score> scores = score_batch(model, batch.sentences, options);
    for (size_t i = 0; i < scores.size(); ++i) {
      if (scores[i].log_probability) write_score(*scores[i].log_probability);
      write_output("\n");
      if (scores[i].error.empty() && !batch.refusals.contains(i)) continue;
      tell(scores[i].error.empty() ? batch.refusals[i]
                                   : source.place(batch.sentences[i]) + ": " + scores[i].error);
      status = kBadData;
    }
    flush_output();
  }
  return status;
}

}  // namespace

int run_score(Arguments& arguments) {
  const std::string path = arguments.paths.empty() ? "-" : arguments.paths[0];
  const Model model = load_model(arguments.model);
  if (!arguments.reads_trees) return score_lines(model, path, arguments.options);
  const Corpus corpus = read_corpus({path}, arguments.options, warning_monitor());
  for (size_t i = 0; i < corpus.size(); ++i) {
    write_score(model.score(corpus[i], arguments.options));
    write_output("\n");
  }
  return kDone;
}

}  // namespace graft::cli

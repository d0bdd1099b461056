#include <fmt/core.h>

#include <atomic>
#include <future>

#include "commands.h"
#include "io.h"
#include "line_reader.h"

namespace graft::cli {
namespace {

void write_score(double log_probability) { write_output(fmt::format("{:.4f}", log_probability)); }

struct Score {
  std::optional<double> log_probability;  // none for an empty line
  std::string error;
};

std::vector<Score> score_batch(const Model& model, const std::vector<std::string>& lines,
                               const Options& options) {
  std::vector<Score> scores(lines.size());
  std::atomic<size_t> next = 0;
  const auto work = [&] {
    for (size_t i = next++; i < lines.size(); i = next++) {
      try {
        if (lines[i].find_first_not_of(" \t") != std::string::npos)
          scores[i].log_probability = model.score(Sentence::from_text(lines[i]), options);
      } catch (const Error& error) {
        scores[i].error = error.what();
      }
    }
  };
  const size_t asked = std::stoul(options.get("threads"));
  const size_t threads =
      std::min<size_t>(lines.size(), asked > 0 ? asked : std::thread::hardware_concurrency());
  std::vector<std::future<void>> helpers;
  while (helpers.size() + 1 < threads) helpers.push_back(std::async(std::launch::async, work));
  work();
  for (std::future<void>& helper : helpers) helper.get();
  return scores;
}

int score_lines(const Model& model, const std::string& path, const Options& options) {
  constexpr size_t kLinesInBatch = 8192;
  LineReader reader(path);
  int status = kDone;
  long number = 0;
  for (auto lines = reader.next_batch(kLinesInBatch); !lines.empty();
       lines = reader.next_batch(kLinesInBatch)) {
    if (number == 0 && lines[0].starts_with('(') && lines[0].ends_with("))"))
      warn("this looks like a treebank; --input trees scores trees");
    for (const Score& score : score_batch(model, lines, options)) {
      ++number;
      if (score.log_probability) write_score(*score.log_probability);
      write_output("\n");
      if (score.error.empty()) continue;
      tell(fmt::format("{}:{}: {}", reader.name(), number, score.error));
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
    write_score(model.score(corpus[i]));
    write_output("\n");
  }
  return kDone;
}

}  // namespace graft::cli

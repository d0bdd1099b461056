#include <fmt/core.h>

#include "commands.h"
#include "io.h"
#include "line_reader.h"

namespace graft::cli {
namespace {

void write_score(double log_probability) { write_output(fmt::format("{:.4f}", log_probability)); }

int score_lines(const Model& model, const std::string& path, const Options& options) {
  LineReader reader(path);
  int status = kDone;
  long number = 0;
  for (auto lines = reader.next_batch(); !lines.empty(); lines = reader.next_batch()) {
    for (const std::string& line : lines) {
      ++number;
      try {
        if (line.find_first_not_of(" \t") != std::string::npos)
          write_score(model.score(Sentence::from_text(line), options));
      } catch (const Error& error) {
        tell(fmt::format("{}:{}: {}", reader.name(), number, error.what()));
        status = kBadData;
      }
      write_output("\n");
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

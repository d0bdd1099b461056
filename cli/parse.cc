#include <fmt/core.h>

#include "commands.h"
#include "io.h"
#include "line_reader.h"

namespace graft::cli {
namespace {

constexpr size_t kTreesInBatch = 8192;

// A line that is no sentence gets its error, and the others are parsed all the same.
std::vector<Outcome> parse_lines(const Model& model, const std::vector<std::string>& lines,
                                 const Options& options) {
  std::vector<Sentence> sentences;
  std::vector<std::pair<size_t, Error>> refused;
  for (const std::string& line : lines) {
    try {
      sentences.push_back(Sentence::from_text(line));
    } catch (const Error& error) {
      refused.emplace_back(sentences.size(), error);
      sentences.push_back(Sentence::from_text(""));
    }
  }
  std::vector<Outcome> outcomes = model.parse_batch(sentences, options);
  for (const auto& [index, error] : refused) outcomes[index] = {std::nullopt, error};
  return outcomes;
}

void write_parse(const Parse& parse, const Arguments& arguments) {
  if (!arguments.scores || arguments.output_format != "ptb")
    return write_output(parse.write(arguments.output_format));
  for (size_t rank = 0; rank < parse.count(); ++rank) {
    write_output(
        fmt::format("{}{:.6g}\t{}", rank == 0 ? "" : "\n", parse.score(rank), parse.tree(rank).write()));
  }
}

}  // namespace

int run_parse(Arguments& arguments) {
  LineReader reader(arguments.paths.empty() ? "-" : arguments.paths[0]);
  if (arguments.options.get("derivation") == "true" && arguments.output_format != "json")
    throw UsageError("derivation=true needs --output json");
  const Model model = load_model(arguments.model);
  const bool lists_trees = arguments.lists_trees || arguments.options.get("kbest") != "1";
  // A batch's trees are all in memory at once.
  const size_t most_lines = std::max<size_t>(8, kTreesInBatch / std::stoul(arguments.options.get("kbest")));
  int status = kDone;
  long line = 0;
  for (auto lines = reader.next_batch(most_lines); !lines.empty(); lines = reader.next_batch(most_lines)) {
    for (const Outcome& outcome : parse_lines(model, lines, arguments.options)) {
      ++line;
      if (outcome.error) {
        tell(fmt::format("{}:{}: {}", reader.name(), line, outcome.error->what()));
        status = kBadData;
      } else if (const Tree tree = outcome.parse->tree(); tree.token_count() > 0) {
        if (outcome.parse->fallback() == GRAFT_FALLBACK_TOO_LONG) {
          warn(fmt::format("{}:{}: {} tokens are past max-length or max-chart-mb, so the tree is flat",
                           reader.name(), line, tree.token_count()));
        }
        write_parse(*outcome.parse, arguments);
        if (lists_trees) write_output("\n");
      }
      write_output("\n");
    }
    flush_output();
  }
  return status;
}

}  // namespace graft::cli

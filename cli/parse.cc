#include <fmt/core.h>

#include "commands.h"
#include "io.h"
#include "sentence_source.h"

namespace graft::cli {
namespace {

constexpr size_t kTreesInBatch = 8192;

void write_parse(const Parse& parse, size_t number, const Arguments& arguments) {
  if (!arguments.scores || arguments.output_format != "ptb")
    return write_output(parse.write_numbered(arguments.output_format, number));
  for (size_t rank = 0; rank < parse.count(); ++rank) {
    write_output(
        fmt::format("{}{:.6g}\t{}", rank == 0 ? "" : "\n", parse.score(rank), parse.tree(rank).write()));
  }
}

}  // namespace

int run_parse(Arguments& arguments) {
  arguments.output_format = arguments.format_or("ptb");
  if (arguments.options.get("derivation") == "true" && arguments.output_format != "json")
    throw UsageError("derivation=true needs --output json");
  if (arguments.scores && arguments.output_format != "ptb" && arguments.output_format != "json")
    throw UsageError("--scores needs --output ptb or json");
  const Model model = load_model(arguments.model);
  const bool lists_trees = arguments.lists_trees || arguments.options.get("kbest") != "1";
  // A batch's trees are all in memory at once.
  const size_t most = std::max<size_t>(8, kTreesInBatch / std::stoul(arguments.options.get("kbest")));
  // In CoNLL-U an empty line ends a sentence, so there is none for a sentence that has no words.
  const bool writes_lines = arguments.output_format != "conllu";
  SentenceSource source(arguments.paths.empty() ? "-" : arguments.paths[0], model, arguments.options);
  int status = kDone;
  size_t number = 0;
  for (Batch batch; !(batch = source.next_batch(most)).sentences.empty();) {
    const std::vector<Outcome> outcomes = model.parse_batch(batch.sentences, arguments.options);
    for (size_t i = 0; i < outcomes.size(); ++i) {
      const auto& [parse, error] = outcomes[i];
      ++number;
      if (error && error->status() == GRAFT_INVALID_OPTION) throw UsageError(error->what());
      const size_t tokens = parse ? parse->tree().token_count() : 0;
      if (error || batch.refusals.contains(i)) {
        tell(error ? source.place(batch.sentences[i]) + ": " + error->what() : batch.refusals[i]);
        status = kBadData;
      } else if (tokens > 0) {
        if (parse->fallback() == GRAFT_FALLBACK_TOO_LONG) {
          warn(fmt::format("{}: {} tokens get a flat tree: {}", source.place(batch.sentences[i]), tokens,
                           parse->limit()));
        }
        write_parse(*parse, number, arguments);
        if (lists_trees && writes_lines) write_output("\n");
      }
      if (writes_lines || tokens > 0) write_output("\n");
    }
    flush_output();
  }
  return status;
}

}  // namespace graft::cli

#include <algorithm>

#include "commands.h"
#include "io.h"

namespace graft::cli {
namespace {

int write_report(const Report& report, const Arguments& arguments) {
  write_output(report.write(arguments.json ? "json" : "text"));
  return kDone;
}

}  // namespace

int run_eval(Arguments& arguments) {
  Options& options = arguments.options;
  if (arguments.paths.size() > 2 && options.get("by") != "none")
    throw UsageError("--by takes one system's parses");
  if (options.get("trees") == "clean")
    options.set("trees", options.get("evalb").empty() ? "parses" : "evalb");
  const Monitor monitor = warning_monitor();
  const Corpus gold = read_corpus({arguments.paths[0]}, options, monitor);
  const Corpus test = read_corpus({arguments.paths[1]}, options, monitor);
  if (arguments.paths.size() > 2)
    return write_report(
        compare(gold, test, read_corpus({arguments.paths[2]}, options, monitor), options, monitor),
        arguments);
  return write_report(evaluate(gold, test, options, monitor), arguments);
}

int run_fragments(Arguments& arguments) {
  const std::vector<std::string>& paths = arguments.paths;
  if (paths.empty() || (paths.size() == 1 && is_model_file(paths[0])))
    return write_report(load_model(paths.empty() ? arguments.model : paths[0]).fragments(arguments.options),
                        arguments);
  if (std::ranges::any_of(paths, is_model_file))
    throw UsageError("fragments takes one model, or else treebanks");
  const Monitor monitor = warning_monitor();
  return write_report(read_corpus(paths, arguments.options, monitor).fragments(arguments.options, monitor),
                      arguments);
}

int run_inspect(Arguments& arguments) {
  return write_report(load_model(arguments.model).describe(arguments.options), arguments);
}

}  // namespace graft::cli

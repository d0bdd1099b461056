#include "commands.h"
#include "io.h"

namespace graft::cli {

int run_generate(Arguments& arguments) {
  const Model model = load_model(arguments.model);
  const Monitor monitor = warning_monitor();
  const Corpus meanings = read_corpus(arguments.paths, arguments.options, monitor);
  write_output(model.generate(arguments.paths.empty() ? nullptr : &meanings, arguments.options, monitor)
                   .write(arguments.format_or("tokens")));
  return kDone;
}

}  // namespace graft::cli

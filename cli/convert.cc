#include "commands.h"
#include "io.h"

namespace graft::cli {

int run_convert(Arguments& arguments) {
  for (const std::string& path : arguments.paths) {
    const Corpus corpus = read_corpus({path}, arguments.options, warning_monitor());
    for (size_t i = 0; i < corpus.size(); ++i) write_output(corpus[i].write(arguments.output_format) + "\n");
  }
  return kDone;
}

}  // namespace graft::cli

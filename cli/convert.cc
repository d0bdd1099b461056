#include "commands.h"
#include "io.h"

namespace graft::cli {

int run_convert(Arguments& arguments) {
  for (const std::string& path : arguments.paths) {
    write_output(read_corpus({path}, arguments.options, warning_monitor()).write(arguments.format_or("ptb")));
  }
  return kDone;
}

}  // namespace graft::cli

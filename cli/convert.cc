#include "commands.h"
#include "io.h"

namespace graft::cli {

int run_convert(Arguments& arguments) {
  for (const std::string& path : arguments.paths) {
    write_output(read_corpus({path}, arguments.options, warning_monitor()).write(arguments.output_format));
  }
  return kDone;
}

}  // namespace graft::cli

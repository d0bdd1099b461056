#include "commands.h"
#include "io.h"

namespace graft::cli {

int run_convert(Arguments& arguments) {
  stream_write(arguments.paths, arguments.format_or("ptb"), write_at_once, arguments.options,
               warning_monitor());
  return kDone;
}

}  // namespace graft::cli

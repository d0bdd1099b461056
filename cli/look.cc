#include <cstdlib>

#include "commands.h"
#include "io.h"
#include "platform/system.h"

namespace graft::cli {
namespace {

// Both commands take trees as they are written, and from standard input unless they are given paths.
void set_reading_defaults(Arguments& arguments, const char* trees) {
  if (arguments.options.get("trees") == "clean") arguments.options.set("trees", trees);
  if (arguments.paths.empty()) arguments.paths = {"-"};
}

}  // namespace

int run_draw(Arguments& arguments) {
  const char* refusal = std::getenv("NO_COLOR");
  if (arguments.options.get("colour") == "auto" && is_terminal(Stream::output) &&
      (refusal == nullptr || *refusal == '\0'))
    arguments.options.set("colour", "always");
  set_reading_defaults(arguments, "fragments");
  stream_draw(arguments.paths, arguments.format_or("text"), write_at_once, arguments.options,
              warning_monitor());
  return kDone;
}

int run_query(Arguments& arguments) {
  try {
    Corpus().query(arguments.pattern);  // a bad pattern fails before any input is waited for
  } catch (const Error& error) {
    throw UsageError(error.what());
  }
  set_reading_defaults(arguments, "written");
  stream_query(arguments.paths, arguments.pattern, arguments.json ? "json" : "text", write_at_once,
               arguments.options, warning_monitor());
  return kDone;
}

}  // namespace graft::cli


#include <cstdlib>

#include "commands.h"
#include "io.h"
#include "platform/system.h"

namespace graft::cli {
namespace {

Corpus read_as_written(Arguments& arguments) {
  if (arguments.options.get("trees") == "clean") arguments.options.set("trees", "written");
  return read_corpus(arguments.paths.empty() ? std::vector<std::string>{"-"} : arguments.paths,
                     arguments.options, warning_monitor());
}

}  // namespace

int run_draw(Arguments& arguments) {
  const char* refusal = std::getenv("NO_COLOR");
  if (arguments.options.get("colour") == "auto" && is_terminal(Stream::output) &&
      (refusal == nullptr || *refusal == '\0'))
    arguments.options.set("colour", "always");
  write_output(read_as_written(arguments).draw(arguments.format_or("text"), arguments.options));
  return kDone;
}

int run_query(Arguments& arguments) {
  try {
    Corpus().query(arguments.pattern);  // a bad pattern fails before any input is waited for
  } catch (const Error& error) {
    throw UsageError(error.what());
  }
  write_output(read_as_written(arguments)
                   .query(arguments.pattern, arguments.options)
                   .write(arguments.json ? "json" : "text"));
  return kDone;
}

}  // namespace graft::cli

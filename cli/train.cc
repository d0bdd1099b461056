#include <fmt/core.h>

#include <atomic>
#include <filesystem>
#include <gsl/util>
#include <system_error>

#include "commands.h"
#include "io.h"
#include "platform/system.h"
#include "progress.h"

namespace graft::cli {
namespace {

namespace fs = std::filesystem;

std::atomic<graft_monitor*> interruptible = nullptr;

// Removes only the files that training wrote, and then the folder if it is empty.
void remove_checkpoints(const fs::path& folder) {
  std::error_code harmless;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, harmless)) {
    const std::string name = entry.path().filename();
    if (name.starts_with("seed-") && name.find(".checkpoint") != std::string::npos)
      fs::remove(entry, harmless);
  }
  if (fs::is_directory(folder, harmless)) fs::remove(folder, harmless);
}

std::string dev_score(const Report& facts) {
  for (const auto& [key, name] :
       {std::pair("dev_uas", "UAS"), std::pair("dev_identification", "identification")}) {
    if (facts.write("json").find(fmt::format("\"{}\":", key)) != std::string::npos)
      return fmt::format(", dev {} {:.2f}", name, facts.number(key));
  }
  return fmt::format(", dev F1 {:.2f}", facts.number("dev_f1"));
}

}  // namespace

int run_train(Arguments& arguments) {
  check_destination(arguments.model);
  Monitor monitor = warning_monitor();
  const Corpus corpus = read_corpus(arguments.paths, arguments.options, monitor);
  const Corpus dev = read_corpus(arguments.dev, arguments.options, monitor);

  const bool owns_checkpoints = arguments.options.get("checkpoints").empty() && !is_stream(arguments.model);
  if (owns_checkpoints) arguments.options.set("checkpoints", arguments.model + ".checkpoints");

  ProgressDisplay display;
  monitor.on_warning([&](std::string_view message) {
    display.clear();
    warn(message);
  });
  monitor.on_progress([&](std::string_view stage, double fraction) {
    if (!arguments.quiet) display.show(stage, fraction);
    return true;
  });
  interruptible = monitor.handle();
  const auto forget = gsl::finally([] { interruptible = nullptr; });
  on_interrupt([] { graft_monitor_cancel(interruptible); });

  const Model model = [&] {
    try {
      return Model::train(corpus, arguments.dev.empty() ? nullptr : &dev, arguments.options, monitor);
    } catch (const Error& error) {
      display.clear();
      const std::string folder = arguments.options.get("checkpoints");
      std::error_code absent;
      if (error.status() == GRAFT_CANCELLED && fs::exists(folder, absent))
        tell("the same command will resume from " + folder);
      throw;
    }
  }();
  model.save(arguments.model);
  if (owns_checkpoints) remove_checkpoints(arguments.options.get("checkpoints"));
  display.clear();
  if (!arguments.quiet) {
    const std::string score = arguments.dev.empty() ? "" : dev_score(model.describe());
    tell(fmt::format("wrote {} from {} trees{}", arguments.model, corpus.size(), score));
  }
  return kDone;
}

}  // namespace graft::cli

#include "pipeline/call_options.h"

#include "pipeline/component_table.h"
#include "pipeline/presets.h"

namespace graft::core {

void TrainOptions::bind(OptionBinder& option) {
  option.name("preset", preset, preset_names(),
              "Replaces the defaults shown for `method`, `members`, `max-cycles`, `sweeps` and the `guide` "
              "options with tuned ones. If `method` is given and this is not, it is `none`, which has no "
              "neural span scorer.");
  option.name("method", method, method_names(), "The kind of grammar to learn.");
  bind_seed(option, seed);
  bind_threads(option, threads);
  option.text("checkpoints", checkpoints, "FOLDER",
              "Where training saves its state, and resumes from if the data and options are the same. Delete "
              "it once the model is saved. The command line does both with `MODEL.checkpoints`.");
  option.leave_unrecorded();
  option.real("checkpoint-seconds", checkpoint_seconds, {0, 1000000000},
              "The least time between checkpoints.");
  option.leave_unrecorded();
  bind_head_rules(option, head_rules);
}

void ParseOptions::bind(OptionBinder& option) {
  reading.bind(option);
  settings.bind(option);
  bind_threads(option, threads);
}

void InspectOptions::bind(OptionBinder& option) {
  option.integer("typical-words", typical_words, {0, 1000},
                 "The typical words to show for each tag and subsymbol. The command line's default is 5.");
}

}  // namespace graft::core

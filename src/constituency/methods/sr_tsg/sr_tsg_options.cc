#include "constituency/methods/sr_tsg/sr_tsg_options.h"

namespace graft::core {

void SrTsgOptions::bind(OptionBinder& option) {
  split_merge.bind(option);
  tsg.bind(option);
  option.choice("subsymbols", samples_subsymbols, {{"latent", false}, {"sampled", true}},
                "Whether subsymbols start from `latent`'s and are then sampled with the fragments, or come "
                "from the paper's samplers and then stay fixed.");
  option.integer("split-sweeps", split_sweeps, {1, 1000000},
                 "With `subsymbols=sampled`, the sweeps after each split.");
  option.flag("level-sr-tsg", level_sr_tsg, "Keep the top level, of refined fragments.");
  option.flag("level-sr-cfg", level_sr_cfg, "Back off to refined rules.");
  option.flag("level-ru-cfg", level_ru_cfg, "Back off to rules whose parent is unrefined.");
}

}  // namespace graft::core

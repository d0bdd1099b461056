#include "induction/hdp_pcfg/hdp_pcfg_options.h"

namespace graft::core {

void HdpPcfgOptions::bind(OptionBinder& option) {
  strings.bind(option);
  hdp.bind(option);
}

}  // namespace graft::core

#pragma once

#include "base/monitor.h"
#include "formats/common/read_settings.h"
#include "syntax/corpus.h"
#include "syntax/head_rules.h"

namespace graft::core {

// The sentences of one file's text, which is UTF-8 with LF for line ends, cleaned as the settings say.
// `head_rules`, unless null, give each tree its heads.
Corpus read_text(std::string_view text, const std::string& name, const ReadSettings& settings,
                 const HeadRules* head_rules, const Monitor& monitor);

}  // namespace graft::core

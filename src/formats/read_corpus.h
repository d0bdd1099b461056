#pragma once

#include "base/monitor.h"
#include "formats/common/read_settings.h"
#include "syntax/corpus.h"

namespace graft::core {

// The sentences of a file, of a folder's files in name order, or of standard input for "-".
Corpus read_path(const std::string& path, const ReadSettings& settings, const Monitor& monitor);

// The sentences of a file's bytes, which may be compressed and in any encoding. Messages call them `name`.
Corpus read_bytes(std::string_view bytes, const std::string& name, const ReadSettings& settings,
                  const Monitor& monitor);

}  // namespace graft::core

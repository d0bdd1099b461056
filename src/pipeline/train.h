#pragma once

#include "formats/common/read_settings.h"
#include "pipeline/model.h"

namespace graft::core {

// The settings for reading data, which also suit the method that the options name.
ReadSettings read_settings_for(const Options& options);

// Runs the method that the options name. `dev` may be null.
std::shared_ptr<const Model> train(const Corpus& corpus, const Corpus* dev, const Options& given,
                                   const Monitor& monitor);

}  // namespace graft::core

#pragma once

#include <memory>

#include "base/monitor.h"
#include "model/model.h"
#include "options/options.h"
#include "treebank/corpus.h"

namespace graft::core {

// Runs the method that the options name. `dev` may be null.
std::shared_ptr<const Model> train(const Corpus& corpus, const Corpus* dev, const Options& options,
                                   const Monitor& monitor);

}  // namespace graft::core

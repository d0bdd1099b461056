#pragma once

#include <memory>

#include "base/monitor.h"
#include "model/model.h"
#include "options/options.h"
#include "treebank/corpus.h"

namespace graft::core {

// Whether the method that the options name needs no structure.
bool learns_from_strings(const Options& options);
bool learns_f_structures(const Options& options);

// Runs the method that the options name. `dev` may be null.
std::shared_ptr<const Model> train(const Corpus& corpus, const Corpus* dev, const Options& options,
                                   const Monitor& monitor);

}  // namespace graft::core

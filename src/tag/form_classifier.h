#pragma once

#include <string>
#include <vector>

#include "base/monitor.h"
#include "tag/tag_map.h"

namespace graft::core {

struct FormExample {
  std::vector<std::string> features;
  int tag;
};

// Multinomial logistic regression, for `guess_tags`. A feature has weights only for the tags seen with it.
TagMap train_form_classifier(gsl::span<const FormExample> examples, int tag_count, const Monitor& monitor);

}  // namespace graft::core

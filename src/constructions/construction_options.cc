#include "constructions/construction_options.h"

namespace graft::core {

void ConstructionOptions::bind(OptionBinder& option) {
  option.integer("buffer-items", buffer_items, {1, 10000}, "The items that the memory buffer holds.");
}

}  // namespace graft::core

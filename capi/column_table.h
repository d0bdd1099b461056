#pragma once

#include <graft/graft.h>

#include <string_view>
#include <variant>

#include "columns.h"
#include "tree_source.h"

namespace graft::capi::bulk {

struct SentenceSource {
  const graft_error* error;  // null if the sentence was parsed
  size_t tree_count;
};

struct PassageSource {
  std::string_view text;
  Range offsets;  // in the export's unit
};

// Appends the rows that one sentence, tree or passage has in a column.
template <class Source>
using Fill = void (*)(Source&, Column&);

struct ColumnDefinition {
  std::string_view name;
  graft_column_type type;
  std::variant<Fill<SentenceSource>, Fill<TreeSource>, Fill<PassageSource>> fill;
};

// Fails for a name that graft.h does not list.
const ColumnDefinition& find_column(std::string_view name);

}  // namespace graft::capi::bulk

#pragma once

#include <graft/graft.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "boundary.h"
#include "column_table.h"

namespace graft::capi::bulk {

// Fills the columns that a caller named, from one sentence, tree or passage at a time.
class Exporter {
 public:
  explicit Exporter(const char* names) {
    for (std::string_view rest = required(names, "names").get(); !rest.empty();) {
      const std::string_view name = rest.substr(0, rest.find(' '));
      if (!name.empty()) definitions_.push_back(&find_column(name));
      rest.remove_prefix(std::min(name.size() + 1, rest.size()));
    }
    result_->columns.reserve(definitions_.size());
    for (const ColumnDefinition* definition : definitions_) result_->columns.emplace_back(definition->type);
  }

  template <class Source>
  void add(Source source) {
    for (size_t i = 0; i < definitions_.size(); ++i) {
      if (const auto* fill = std::get_if<Fill<Source>>(&definitions_[i]->fill))
        (*fill)(source, result_->columns[i]);
    }
  }

  std::unique_ptr<graft_columns> finish() && { return std::move(result_); }

 private:
  std::vector<const ColumnDefinition*> definitions_;
  std::unique_ptr<graft_columns> result_ = std::make_unique<graft_columns>();
};

inline void check_unit(graft_unit unit) {
  if (static_cast<unsigned>(unit) > GRAFT_UNIT_CODE_POINTS)
    core::fail(core::Fault::argument, "{} is no unit of offsets", static_cast<int>(unit));
}

}  // namespace graft::capi::bulk

#include "columns.h"

#include "boundary.h"

namespace graft::capi::bulk {

Column::Column(graft_column_type type) : type_(type) {
  // This is room for one ordinary sentence. It also keeps the values of an empty column from being NULL.
  constexpr size_t kFirstRows = 96;
  type == GRAFT_COLUMN_REAL ? reals_.reserve(kFirstRows) : integers_.reserve(kFirstRows);
  if (type == GRAFT_COLUMN_TEXT) integers_.push_back(0);
}

void Column::add_integer(size_t number) {
  if (number > INT32_MAX && number != kNoIndex) {
    core::fail(core::Fault::limit,
               "a column's numbers and bytes of text are limited to {}; export less at a time", INT32_MAX);
  }
  integers_.push_back(static_cast<int32_t>(number));
}

void Column::add_text(std::string_view text) {
  add_integer(text_.size() + text.size());
  text_ += text;
}

size_t Column::rows() const {
  if (type_ == GRAFT_COLUMN_REAL) return reals_.size();
  return type_ == GRAFT_COLUMN_TEXT ? integers_.size() - 1 : integers_.size();
}

const void* Column::values() const {
  if (type_ == GRAFT_COLUMN_REAL) return reals_.data();
  if (type_ == GRAFT_COLUMN_TEXT) return text_.data();
  return integers_.data();
}

}  // namespace graft::capi::bulk

using namespace graft::capi;

graft_status graft_columns_count(const graft_columns* columns, size_t* count, graft_error** error) {
  return give(count, "count", error, [&] { return required(columns, "columns")->columns.size(); });
}

graft_status graft_columns_get(const graft_columns* columns, size_t index, graft_column_type* type,
                               size_t* rows, const void** values, const int32_t** starts,
                               graft_error** error) {
  return guard(error, [&] {
    const std::vector<bulk::Column>& all = required(columns, "columns")->columns;
    const bulk::Column& column = all[checked_index(index, all.size(), "column")];
    set_if_wanted(type, column.type());
    set_if_wanted(rows, column.rows());
    set_if_wanted(values, column.values());
    set_if_wanted(starts, column.starts());
  });
}

void graft_columns_free(graft_columns* columns) { delete columns; }

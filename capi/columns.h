#pragma once

#include <graft/graft.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace graft::capi::bulk {

// One column of a bulk export, in the layout that graft.h promises. Call only the `add_` function of its
// type.
class Column {
 public:
  // The value of GRAFT_NO_NODE and its like, which a column holds as -1.
  static constexpr size_t kNoIndex = SIZE_MAX;

  explicit Column(graft_column_type type);

  void add_integer(size_t number);
  void add_real(double number) { reals_.push_back(number); }
  void add_text(std::string_view text);

  graft_column_type type() const { return type_; }
  size_t rows() const;
  const void* values() const;
  const int32_t* starts() const { return type_ == GRAFT_COLUMN_TEXT ? integers_.data() : nullptr; }

 private:
  graft_column_type type_;
  std::vector<int32_t> integers_;  // the values of an integer column, or the starts of a text column
  std::vector<double> reals_;
  std::string text_;
};

}  // namespace graft::capi::bulk

struct graft_columns {
  std::vector<graft::capi::bulk::Column> columns;
};

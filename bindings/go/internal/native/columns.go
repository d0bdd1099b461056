package native

/*
#include <graft/graft.h>

struct column_view {
  size_t rows;
  const void* values;
  const int32_t* starts;
  size_t next_row;
};

static void view_columns(const graft_columns* columns, struct column_view* views, size_t count) {
  for (size_t i = 0; i < count; ++i)
    graft_columns_get(columns, i, NULL, &views[i].rows, &views[i].values, &views[i].starts, NULL);
}
*/
import "C"

import "unsafe"

// A Column reads one column of a graft_columns in place, a row at a time, until that is freed.
type Column C.struct_column_view

// ViewColumns points views at the first columns of a graft_columns, with one call into C for them all.
func ViewColumns(columns unsafe.Pointer, views []Column) {
	C.view_columns((*C.graft_columns)(columns), (*C.struct_column_view)(&views[0]), C.size_t(len(views)))
}

// Rows gives the length of the column.
func (c *Column) Rows() int { return int(c.rows) }

// NextInteger reads a column of integers.
func (c *Column) NextInteger() int { return int(unsafe.Slice((*int32)(c.values), c.rows)[c.takeRow()]) }

// NextReal reads a column of reals.
func (c *Column) NextReal() float64 { return unsafe.Slice((*float64)(c.values), c.rows)[c.takeRow()] }

// NextBytes reads a column of text. The bytes are still in C memory.
func (c *Column) NextBytes() []byte {
	starts := unsafe.Slice(c.starts, c.rows+1)[c.takeRow():]
	return unsafe.Slice((*byte)(c.values), starts[1])[starts[0]:]
}

func (c *Column) takeRow() C.size_t {
	c.next_row++
	return c.next_row - 1
}

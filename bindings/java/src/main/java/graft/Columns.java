package graft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** A copy of one bulk export. Each read of a column gives its next row. */
final class Columns {
  /** How many sentences or trees cross at a time, which keeps a column far below an array's limit. */
  static final int BATCH = 4096;

  private static final int UNIT_UTF16 = 1;
  private static final int COUNT = Column.values().length;
  private static final byte[] NAMES =
      Utf8.terminated(Arrays.stream(Column.values()).map(Column::nativeName).collect(Collectors.joining(" ")));

  /** A native call that makes columns. */
  interface Export {
    void run(byte[] names, int unit, Object[] result);
  }

  // Column i has its values at 2i, and if they are text, its starts at 2i + 1.
  private final Object[] arrays = new Object[2 * COUNT];
  private final int[] nextRows = new int[COUNT];

  Columns(Export export) {
    export.run(NAMES, UNIT_UTF16, arrays);
  }

  /** Makes {@code count} items in order, such as one from each of the next rows. */
  static <T> List<T> list(int count, IntFunction<T> item) {
    List<T> items = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      items.add(item.apply(index));
    }
    return Collections.unmodifiableList(items);
  }

  /** The length of a column of integers. */
  int rows(Column column) {
    return ((int[]) valuesOf(column)).length;
  }

  int integer(Column column) {
    return ((int[]) valuesOf(column))[takeRow(column)];
  }

  double real(Column column) {
    return ((double[]) valuesOf(column))[takeRow(column)];
  }

  String text(Column column) {
    int[] starts = (int[]) arrays[2 * column.ordinal() + 1];
    int row = takeRow(column);
    return new String((byte[]) valuesOf(column), starts[row], starts[row + 1] - starts[row], UTF_8);
  }

  private Object valuesOf(Column column) {
    return arrays[2 * column.ordinal()];
  }

  private int takeRow(Column column) {
    return nextRows[column.ordinal()]++;
  }
}

package graft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns native calls that fill an array of one into expressions. */
final class Results {
  private Results() {}

  static long number(Consumer<long[]> call) {
    return fill(new long[1], call)[0];
  }

  static double real(Consumer<double[]> call) {
    return fill(new double[1], call)[0];
  }

  static byte[] bytes(Consumer<byte[][]> call) {
    return fill(new byte[1][], call)[0];
  }

  static String text(Consumer<byte[][]> call) {
    return new String(bytes(call), UTF_8);
  }

  /** For the methods whose whole job is a file, and which so declare the checked exception. */
  static <T> T ofFile(Supplier<T> call) throws IOException {
    try {
      return call.get();
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private static <T> T fill(T result, Consumer<T> call) {
    NativeLibrary.require();
    call.accept(result);
    return result;
  }
}

package graft;

import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * A failure in Graft, with a message that names the place and the cause. The subclasses give its kind. This
 * class itself stands for a native library that would not load, or a bug.
 */
public class GraftException extends RuntimeException {
  private static final long serialVersionUID = 1;

  static final int INVALID_DATA = 4;

  GraftException(String message) {
    super(message);
  }

  /** The exception for a {@code graft_status}. */
  static RuntimeException of(int status, String message) {
    switch (status) {
      case 1:
        return new IllegalArgumentException(message);
      case 2:
        return new InvalidOptionException(message);
      case 3:
        return new UncheckedIOException(message, new IOException(message));
      case INVALID_DATA:
        return new InvalidDataException(message);
      case 5:
        return new InvalidModelException(message);
      case 6:
        return new LimitExceededException(message);
      case 7:
        return new CancelledException(message);
      case 8:
        return new NativeMemoryException(message);
      default:
        return new GraftException(message);
    }
  }
}

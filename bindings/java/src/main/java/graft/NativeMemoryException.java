package graft;

/** Memory ran out outside the Java heap. The call has freed what it took. */
public final class NativeMemoryException extends GraftException {
  private static final long serialVersionUID = 1;

  NativeMemoryException(String message) {
    super(message);
  }
}

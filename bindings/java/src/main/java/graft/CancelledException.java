package graft;

/** The thread was interrupted before the call had finished. */
public final class CancelledException extends GraftException {
  private static final long serialVersionUID = 1;

  CancelledException(String message) {
    super(message);
  }
}

package graft;

/** An option's key is unknown, or its value is not one that the key takes. */
public final class InvalidOptionException extends GraftException {
  private static final long serialVersionUID = 1;

  InvalidOptionException(String message) {
    super(message);
  }
}

package graft;

/** The bytes are not a model, or are a damaged one, or one from a newer release. */
public final class InvalidModelException extends GraftException {
  private static final long serialVersionUID = 1;

  InvalidModelException(String message) {
    super(message);
  }
}

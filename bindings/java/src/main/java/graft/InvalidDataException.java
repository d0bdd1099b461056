package graft;

/** A treebank or a sentence is malformed. */
public final class InvalidDataException extends GraftException {
  private static final long serialVersionUID = 1;

  InvalidDataException(String message) {
    super(message);
  }
}

package graft;

/** The input is past a limit. The message names the option that sets it. */
public final class LimitExceededException extends GraftException {
  private static final long serialVersionUID = 1;

  LimitExceededException(String message) {
    super(message);
  }
}

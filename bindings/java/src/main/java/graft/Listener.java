package graft;

/**
 * Hears from a long call, on the thread that made it. An exception from either method cancels the call and is
 * thrown to its caller. A null listener stands for {@link #NONE}.
 */
public interface Listener {
  /** Hears nothing. */
  Listener NONE = new Listener() {};

  /** {@code fraction} estimates how much of the call's time has gone, from 0 to 1. */
  default void progress(String stage, double fraction) {}

  /** Something was passed over or guessed, and the call goes on. */
  default void warning(String message) {}
}

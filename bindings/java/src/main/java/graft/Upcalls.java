package graft;

import static java.nio.charset.StandardCharsets.UTF_8;

/** What the native code calls, by name. The methods share one signature. */
final class Upcalls {
  private Upcalls() {}

  static void progress(long monitor, byte[] stage, double fraction) {
    Call.tell(monitor, listener -> listener.progress(new String(stage, UTF_8), fraction));
  }

  static void warning(long monitor, byte[] message, double unused) {
    Call.tell(monitor, listener -> listener.warning(new String(message, UTF_8)));
  }

  static void fail(long status, byte[] message, double unused) {
    throw GraftException.of((int) status, new String(message, UTF_8));
  }
}

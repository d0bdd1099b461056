package graft;

import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * One native call with its options and its monitor.
 *
 * <p>It is a channel because closing a channel is the one hook that {@link Thread#interrupt} runs. That cancels
 * the call at once, with no polling and no other thread.
 */
final class Call extends AbstractInterruptibleChannel {
  private static final Map<Long, Call> LISTENING = new ConcurrentHashMap<>();

  interface Body<T> {
    T run(long options, long monitor);
  }

  private final Listener listener;
  private long monitor;
  private Throwable thrown;

  private Call(Listener listener) {
    this.listener = orNone(listener);
  }

  static Listener orNone(Listener listener) {
    return listener == null ? Listener.NONE : listener;
  }

  static <T> T run(Options options, Listener listener, Body<T> body) {
    var call = new Call(listener);
    long settings = options.toNative();
    try {
      call.monitor = Results.number(Api::graft_monitor_new);
      return call.watch(settings, body);
    } finally {
      LISTENING.remove(call.monitor);
      call.freeMonitor();
      Api.graft_options_free(settings);
    }
  }

  static void tell(long monitor, Consumer<Listener> news) {
    Call call = LISTENING.get(monitor);
    try {
      if (call.thrown == null) {
        news.accept(call.listener);
      }
    } catch (Throwable failure) {
      call.thrown = failure;
      call.implCloseChannel();
    }
    call.begin(); // a thread has one hook, which the listener's own I/O may have taken
  }

  private <T> T watch(long options, Body<T> body) {
    if (listener != Listener.NONE) {
      LISTENING.put(monitor, this);
      Api.graft_monitor_on_progress(monitor);
      Api.graft_monitor_on_warning(monitor);
    }
    begin();
    try {
      return body.run(options, monitor);
    } finally {
      stopWatching();
      if (thrown != null) {
        Call.<RuntimeException>rethrow(thrown);
      }
    }
  }

  // A listener in Kotlin or Scala may throw a checked exception, which its caller then expects as it is.
  @SuppressWarnings("unchecked")
  private static <E extends Throwable> void rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }

  private void stopWatching() {
    try {
      end(true);
    } catch (AsynchronousCloseException interrupted) {
      // The call has thrown CancelledException, or else had already finished.
    }
  }

  @Override
  protected synchronized void implCloseChannel() {
    Api.graft_monitor_cancel(monitor);
  }

  // A late interrupt then cancels NULL, which does nothing.
  private synchronized void freeMonitor() {
    Api.graft_monitor_free(monitor);
    monitor = 0;
  }
}

package graft;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Owns a native object, and frees it once it is closed or unreachable and no call is using it. */
final class Handle implements AutoCloseable {
  private static final Cleaner CLEANER = Cleaner.create();

  private final String noun;
  private final long address;
  private final Cleaner.Cleanable cleanable;
  private int users;
  private boolean closed;

  /** Takes the object that {@code make} puts in its array. */
  Handle(String noun, Consumer<long[]> make, LongConsumer free) {
    long made = Results.number(make);
    this.noun = noun;
    address = made;
    cleanable = CLEANER.register(this, () -> free.accept(made));
  }

  /** Keeps the object alive until it is closed. */
  final class Use implements AutoCloseable {
    final long address = Handle.this.address;

    @Override
    public void close() {
      synchronized (Handle.this) {
        users--;
        freeIfDone();
      }
      Reference.reachabilityFence(Handle.this);
    }
  }

  synchronized Use use() {
    if (closed) {
      throw new IllegalStateException("the " + noun + " is closed");
    }
    users++;
    return new Use();
  }

  @Override
  public synchronized void close() {
    closed = true;
    freeIfDone();
  }

  private void freeIfDone() {
    if (closed && users == 0) {
      cleanable.clean();
    }
  }
}

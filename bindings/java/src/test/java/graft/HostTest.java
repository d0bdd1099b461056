package graft;

import static graft.Samples.CORPUS;
import static graft.Samples.MODEL;
import static graft.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Threads and lifetimes. */
@Timeout(120)
class HostTest {
  private static Listener onProgress(Runnable action) {
    return new Listener() {
      @Override
      public void progress(String stage, double fraction) {
        action.run();
      }
    };
  }

  private static CompletableFuture<Throwable> failureOn(Thread[] thread, long stackBytes, Runnable action) {
    var failure = new CompletableFuture<Throwable>();
    thread[0] = new Thread(null, () -> { action.run(); failure.complete(null); }, "test", stackBytes);
    thread[0].setUncaughtExceptionHandler((unused, thrown) -> failure.complete(thrown));
    thread[0].start();
    return failure;
  }

  @Test
  void eightThreadsShareTwoModels() throws Exception {
    List<Model> models = List.of(MODEL, Model.train(CORPUS, Options.of("method", "pcfg")));
    List<Tree> gold = CORPUS.trees();
    java.util.function.IntFunction<Tree> parse = i -> models.get(i % 2).parse(gold.get(i).text());
    var pool = new ForkJoinPool(8);
    Object[] shared = pool.submit(() -> IntStream.range(0, 800).parallel().mapToObj(parse).toArray()).get();
    pool.shutdown();
    assertEquals(List.of(IntStream.range(0, 800).mapToObj(parse).toArray()), List.of(shared));
  }

  @Test
  void aNodeOutlivesItsTreeAndItsModel() {
    Model model = Model.load(MODEL.toBytes());
    Node node = model.parse("The dog sleeps.").nodes().get(2);
    model.close();
    model.close();
    System.gc();
    assertEquals("The dog", node.text());
    assertFails(IllegalStateException.class, "the model is closed", () -> model.parse("Dogs bark."));
  }

  @Test
  void closingDuringAParseLetsItFinish() {
    Model model = Model.load(MODEL.toBytes());
    List<Sentence> sentences = Collections.nCopies(Columns.BATCH + 1, Sentence.of("Dogs bark."));
    List<Outcome> outcomes = model.parseAll(sentences, Options.DEFAULT, onProgress(model::close));
    assertEquals(MODEL.parse("Dogs bark."), outcomes.get(Columns.BATCH).tree());
    assertThrows(IllegalStateException.class, model::describe);
  }

  @Test
  void interruptionCancelsTrainingAndALongParse() throws Exception {
    Runnable train = () -> Model.train(CORPUS, Options.of("method", "tsg").with("sweeps", 1_000_000));
    Runnable parse = () -> {
      while (true) {
        MODEL.parse("the dog and ".repeat(330));
      }
    };
    for (Runnable action : List.of(train, parse)) {
      var thread = new Thread[1];
      var failure = failureOn(thread, 0, action);
      Thread.sleep(200);
      thread[0].interrupt();
      assertEquals(CancelledException.class, failure.get().getClass());
    }
    Thread.currentThread().interrupt();
    assertThrows(CancelledException.class, () -> MODEL.parse("Dogs bark."));
    assertTrue(Thread.interrupted());
  }

  @Test
  void aListenersExceptionReachesTheCaller() {
    Listener angry = onProgress(() -> { throw new ArithmeticException("enough"); });
    assertFails(ArithmeticException.class, "enough", () -> Model.train(CORPUS, null, Options.DEFAULT, angry));
  }

  private static long residentMbAfter(int parses) throws Exception {
    for (int done = 0; done < parses; done += 100) {
      failureOn(new Thread[1], 0, () -> IntStream.range(0, 100).forEach(i -> MODEL.parse("Dogs bark."))).get();
    }
    return Long.parseLong(Files.readString(Path.of("/proc/self/statm")).split(" ")[1]) / 256;
  }

  @Test
  void memoryStaysFlatOverManyParsesFromShortLivedThreads() throws Exception {
    long before = residentMbAfter(10_000);
    long growth = residentMbAfter(100_000) - before;
    assertTrue(growth < 16, growth + " MB");
    // The allocator may keep what one long parse has freed, but more of them must not add to that.
    IntStream.range(0, 6).forEach(i -> MODEL.parse("the dog and ".repeat(100)));
    growth = residentMbAfter(1000) - before;
    assertTrue(growth < 64, growth + " MB");
  }

  @Test
  void aDeepTreeIsRefusedOnASmallStack() throws Exception {
    String deep = "(A ".repeat(100_000) + "x" + ")".repeat(100_000);
    Throwable failure = failureOn(new Thread[1], 256 * 1024, () -> Corpus.of(deep, Options.DEFAULT)).get();
    assertTrue(failure instanceof LimitExceededException && failure.getMessage().contains("max-depth"));
  }
}

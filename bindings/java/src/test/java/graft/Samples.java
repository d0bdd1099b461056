package graft;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.junit.jupiter.api.function.Executable;

final class Samples {
  static final Options QUICK = Options.of("method", "latent").with("cycles", 2);
  static final Corpus CORPUS = read();
  static final Model MODEL = Model.train(CORPUS, QUICK);

  private Samples() {}

  private static Corpus read() {
    try {
      return Corpus.read(Path.of("../../examples/treebank"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static void assertFails(Class<? extends Throwable> kind, String part, Executable action) {
    String message = assertThrows(kind, action).getMessage();
    assertTrue(message.contains(part), message);
  }
}

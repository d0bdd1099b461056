package graft.spark;

import graft.Corpus;
import graft.Listener;
import graft.Model;
import graft.Options;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.TaskContext;

/** What training reads on the driver, to broadcast: the trees with all their layers, and any head rules. */
final class SharedTrainingData implements Serializable {
  private static final long serialVersionUID = 1;

  private final SharedCorpus trees;
  private final SharedCorpus devTrees;
  private final byte[] headRules;

  SharedTrainingData(Corpus corpus, Corpus dev, Options options) {
    trees = SharedCorpus.of(corpus);
    devTrees = dev == null ? null : SharedCorpus.of(dev);
    String path = options.get("head-rules");
    try {
      headRules = path.isEmpty() ? null : Files.readAllBytes(Path.of(path));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Trains inside a task, and gives the model's file. */
  byte[] train(Options options) throws IOException {
    if (headRules == null) {
      return trainWith(options);
    }
    Path copy = Files.createTempFile("graft-", ".heads");
    try {
      return trainWith(options.with("head-rules", Files.write(copy, headRules)));
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private byte[] trainWith(Options options) {
    TaskContext task = TaskContext.get();
    Listener stopIfKilled =
        new Listener() {
          @Override
          public void progress(String stage, double fraction) {
            task.killTaskIfInterrupted();
          }
        };
    try (Corpus corpus = trees.read();
        Corpus dev = devTrees == null ? null : devTrees.read();
        Model member = Model.train(corpus, dev, options.with("threads", task.cpus()), stopIfKilled)) {
      return member.toBytes();
    }
  }
}

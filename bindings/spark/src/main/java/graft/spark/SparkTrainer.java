package graft.spark;

import graft.Corpus;
import graft.Listener;
import graft.Model;
import graft.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** Trains each member of a product as a task of its own. */
public final class SparkTrainer {
  private SparkTrainer() {}

  /**
   * Learns the model that {@link Model#train} would, with as many tasks as the option {@code members} says. Each uses
   * {@code spark.task.cpus} threads. The option {@code head-rules} names a file on the driver.
   *
   * @param dev null, or trees that guide the members' size
   */
  public static Model train(SparkSession spark, Corpus corpus, Corpus dev, Options options) {
    return train(spark, corpus, dev, options, Listener.NONE);
  }

  /** The same with a listener, which hears the warnings about the options and the trees, but no progress. */
  public static Model train(SparkSession spark, Corpus corpus, Corpus dev, Options options, Listener listener) {
    checkOnDriver(corpus, dev, options, listener == null ? Listener.NONE : listener);
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    List<Options> tasks = optionsOfMembers(options);
    Broadcast<SharedTrainingData> data = context.broadcast(new SharedTrainingData(corpus, dev, options));
    try {
      List<byte[]> files = context.parallelize(tasks, tasks.size()).map(task -> data.value().train(task)).collect();
      return files.size() == 1 ? Model.load(files.get(0)) : productOf(files);
    } finally {
      data.unpersist();
    }
  }

  /** Trains until the first progress, so that bad options or trees fail here, before any task and with their own exception. */
  private static void checkOnDriver(Corpus corpus, Corpus dev, Options options, Listener listener) {
    Listener stopAtOnce =
        new Listener() {
          @Override
          public void progress(String stage, double fraction) {
            throw new Started();
          }

          @Override
          public void warning(String message) {
            listener.warning(message);
          }
        };
    try {
      Model.train(corpus, dev, options, stopAtOnce).close();
    } catch (Started expected) {
      // The library has accepted its arguments.
    }
  }

  private static List<Options> optionsOfMembers(Options options) {
    int members = Integer.parseInt(options.get("members"));
    if (members == 1) {
      return List.of(options);
    }
    long first = Long.parseLong(options.get("seed"));
    return LongStream.range(first, first + members)
        .mapToObj(seed -> options.with("members", 1).with("seed", seed))
        .collect(Collectors.toList());
  }

  private static Model productOf(List<byte[]> files) {
    List<Model> members = new ArrayList<>();
    try {
      files.forEach(file -> members.add(Model.load(file)));
      return Model.combine(members);
    } finally {
      members.forEach(Model::close);
    }
  }

  private static final class Started extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}

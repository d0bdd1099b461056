package graft.spark;

import graft.Corpus;
import graft.Listener;
import graft.Model;
import graft.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** Trains each member of a product as a task of its own. */
public final class SparkTrainer {
  private static final Options AS_WRITTEN = Options.of("trees", "exact");

  private SparkTrainer() {}

  /**
   * Learns the product that {@link Model#train} would, with as many tasks as the option {@code members} says. Each
   * uses {@code spark.task.cpus} threads.
   *
   * @param dev null, or trees that guide the members' size
   */
  public static Model train(SparkSession spark, Corpus corpus, Corpus dev, Options options) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    long first = Long.parseLong(options.get("seed"));
    List<Options> tasks =
        LongStream.range(first, first + Integer.parseInt(options.get("members")))
            .mapToObj(seed -> options.with("members", 1).with("seed", seed))
            .collect(Collectors.toList());
    Broadcast<String[]> trees = context.broadcast(new String[] {corpus.write("ptb"), dev == null ? null : dev.write("ptb")});
    List<Model> members = new ArrayList<>();
    try {
      for (byte[] file : context.parallelize(tasks, tasks.size()).map(task -> trainMember(trees.value(), task)).collect()) {
        members.add(Model.load(file));
      }
      return Model.combine(members);
    } finally {
      members.forEach(Model::close);
      trees.unpersist();
    }
  }

  private static byte[] trainMember(String[] trees, Options options) {
    TaskContext task = TaskContext.get();
    Listener stopIfKilled =
        new Listener() {
          @Override
          public void progress(String stage, double fraction) {
            task.killTaskIfInterrupted();
          }
        };
    try (Corpus corpus = Corpus.of(trees[0], AS_WRITTEN);
        Corpus dev = trees[1] == null ? null : Corpus.of(trees[1], AS_WRITTEN);
        Model member = Model.train(corpus, dev, options.with("threads", task.cpus()), stopIfKilled)) {
      return member.toBytes();
    }
  }
}

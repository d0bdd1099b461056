package graft.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graft.Corpus;
import graft.Model;
import graft.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@Timeout(600)
class ClusterTest {
  private static final Options QUICK = Options.of("method", "latent").with("cycles", 1);

  private static SparkSession spark;
  private static Corpus corpus;
  private static Model model;
  private static SparkParser parser;

  @BeforeAll
  static void start() throws IOException {
    // An empty SPARK_HOME will do, because the executors get this process's class path.
    Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    spark =
        SparkSession.builder()
            .master("local-cluster[2,1,1024]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.master.rest.enabled", false)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
            .getOrCreate();
    corpus = Corpus.read(Path.of("../../examples/treebank"));
    model = Model.train(corpus, QUICK);
    parser = new SparkParser(spark, model, Options.DEFAULT);
  }

  @AfterAll
  static void stop() {
    parser.close();
    spark.stop();
  }

  private static Dataset<Row> parse(SparkParser chosen, List<String> sentences) {
    var context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return chosen.parse(spark.createDataset(context.parallelize(sentences, 4).rdd(), Encoders.STRING()), "value", "parse");
  }

  @Test
  void aBadRowGetsAnErrorAndTheJobGoesOn() {
    List<Row> rows = parse(parser, Arrays.asList("ha ".repeat(5000), null, "Dogs bark.", "")).select("parse.*").collectAsList();
    assertTrue(rows.get(0).<String>getAs("error").contains("max-length"));
    assertEquals("null".repeat(6), rows.get(1).mkString());
    assertEquals(model.parse("Dogs bark.").toString(), rows.get(2).getAs("tree"));
    assertNull(rows.get(2).getAs("error"));
    assertEquals("", rows.get(3).getAs("tree"));
  }

  @Test
  void offsetsSuitSubstring() {
    List<Row> rows =
        parse(parser, List.of("🦉 hunts  the 𠮷 mice."))
            .selectExpr("value", "explode(parse.constituents) as c")
            .selectExpr("c.text", "substring(value, c.start, c.length)")
            .collectAsList();
    assertEquals("🦉 hunts  the 𠮷 mice.", rows.get(0).getString(0));
    rows.forEach(row -> assertEquals(row.getString(0), row.getString(1)));
  }

  @Test
  void tokensAndTagsComeFromArrays() {
    Dataset<Row> rows =
        spark.sql("values (array('The', 'dog'), array(null, 'VB')), (array('a', null), null), (array('a'), array('ZZZ'))");
    List<Row> parses = parser.parseTagged(rows, "col1", "col2", "p").selectExpr("p.tokens[1].tag", "p.error").collectAsList();
    assertEquals("VB", parses.get(0).getString(0));
    assertEquals("the token at index 1 is null", parses.get(1).getString(1));
    assertTrue(parses.get(2).getString(1).contains("'ZZZ'"));
    assertEquals("NN", parser.parse(rows, "col1", "p").selectExpr("p.tokens[1].tag").first().getString(0));
    assertThrows(IllegalArgumentException.class, () -> parser.parse(spark.range(1), "id", "p"));
  }

  @Test
  void eachExecutorIsAProcessThatLoadsTheModelOnce() {
    var shared = parser.model;
    List<List<Long>> loads =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(Collections.nCopies(16, 0), 16)
            .map(unused -> Arrays.asList(ProcessHandle.current().pid(), (long) System.identityHashCode(shared.value().get())))
            .collect();
    Set<Long> processes = loads.stream().map(load -> load.get(0)).collect(Collectors.toSet());
    assertEquals(processes.size(), Set.copyOf(loads).size());
    assertFalse(processes.contains(ProcessHandle.current().pid()));
  }

  @Test
  void membersTrainedAsTasksMakeTheSameProduct() {
    Options three = QUICK.with("members", 3).with("seed", 5);
    try (Model spread = SparkTrainer.train(spark, corpus, null, three);
        Model local = Model.train(corpus, three)) {
      assertEquals(3, spread.describe().number("members"));
      assertEquals(local.parse("She saw the old dog.").score(), spread.parse("She saw the old dog.").score());
    }
  }

  /** The variable lists folders of a model, tokens, and the command line's trees. */
  @Test
  @EnabledIfEnvironmentVariable(named = "GRAFT_REFERENCES", matches = ".+")
  void theTreesAreTheCommandLines() throws IOException {
    for (String folder : System.getenv("GRAFT_REFERENCES").split(":")) {
      try (Model reference = Model.load(Path.of(folder, "model.graft"));
          var chosen = new SparkParser(spark, reference, Options.of("input", "tokens"))) {
        Dataset<Row> parses = parse(chosen, Files.readAllLines(Path.of(folder, "tokens.txt")));
        assertEquals(
            Files.readAllLines(Path.of(folder, "trees.mrg")),
            parses.select("parse.tree").as(Encoders.STRING()).collectAsList());
      }
    }
  }
}

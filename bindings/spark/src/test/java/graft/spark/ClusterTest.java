package graft.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graft.Corpus;
import graft.InvalidOptionException;
import graft.Model;
import graft.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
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
    assertEquals("NN", parser.parse(rows, "col1", "col1").selectExpr("col1.tokens[1].tag").first().getString(0));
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

  private static long rowsParsedBy(UnaryOperator<Dataset<Row>> query) {
    long before = parser.parsedRows.sum();
    assertFalse(query.apply(parse(parser, List.of("Dogs bark.", "She saw the dog.", "Owls hunt."))).collectAsList().isEmpty());
    return parser.parsedRows.sum() - before;
  }

  @Test
  void eachRowIsParsedOnce() {
    assertEquals(3, rowsParsedBy(rows -> rows.where("parse.error is null and parse.tree != ''").select("parse.*")));
    assertEquals(
        3,
        rowsParsedBy(
            rows ->
                rows.where("parse.error is null")
                    .selectExpr("parse.score", "explode(parse.constituents) as c")
                    .where("c.label = 'NP'")));
    assertEquals(1, rowsParsedBy(rows -> rows.where("value like 'Dogs%' and parse.error is null")));
  }

  @Test
  void runningTextGetsARowForEachSentence() {
    try (var splitter = new SparkParser(spark, model, Options.of("input", "text"))) {
      List<Row> rows =
          parse(splitter, Arrays.asList("The 🦉 hunts. Dogs\nbark. " + "Ha ".repeat(2000), null, " "))
              .selectExpr("parse.tree", "substring(value, parse.tokens[1].start, parse.tokens[1].length)", "parse.error")
              .collectAsList();
      assertEquals(5, rows.size());
      assertEquals(model.parse("Dogs bark.") + " bark null", rows.get(1).mkString(" "));
      assertTrue(rows.get(2).getString(2).contains("max-length"));
      assertNull(rows.get(3).get(0));
      assertEquals("", rows.get(4).get(0));
    }
  }

  @Test
  void everyKindOfModelIsTheOneThatTrainsLocally() throws IOException {
    // The path is relative, so the executors, which work in other folders, cannot read it.
    Path rules = Files.writeString(Path.of("target/own.heads"), "S left NP\n");
    String conllu = "1\tOwls\towl\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n2\thunt\thunt\tVERB\tVBP\t_\t0\troot\t_\t_\n\n";
    String brackets = Files.readString(Path.of("../go/testdata/owls.mrg"));
    assertTrainsAsLocally(conllu.repeat(5), Options.of("method", "dependency"));
    assertTrainsAsLocally(conllu.repeat(5), Options.of("method", "dependency").with("conllu-tags", "xpos"));
    assertTrainsAsLocally("Owls hunt mice.\nMice hide.\n", Options.of("method", "dmv"));
    assertTrainsAsLocally(brackets, Options.of("method", "lfg-dop"));
    assertTrainsAsLocally(brackets, Options.of("method", "spinal").with("head-rules", rules));
    Options product = Options.of("method", "dmv").with("members", 2);
    assertThrows(InvalidOptionException.class, () -> SparkTrainer.train(spark, corpus, null, product));
  }

  private static void assertTrainsAsLocally(String treebank, Options options) {
    try (Corpus trees = Corpus.of(treebank, options);
        Model spread = SparkTrainer.train(spark, trees, null, options);
        Model local = Model.train(trees, options)) {
      assertArrayEquals(local.toBytes(), spread.toBytes(), options.toString());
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

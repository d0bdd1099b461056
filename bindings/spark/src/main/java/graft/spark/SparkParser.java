package graft.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode_outer;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.udf;

import graft.InvalidDataException;
import graft.LimitExceededException;
import graft.Model;
import graft.Options;
import graft.Passage;
import graft.Sentence;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.util.LongAccumulator;

/**
 * Adds a column of parses to DataFrames. It broadcasts its model, which each executor loads once.
 *
 * <p>The column is a struct of {@code tree}, {@code error}, {@code score}, {@code fallback}, {@code tokens} and
 * {@code constituents}. A row that cannot be parsed has only an {@code error}, and the job goes on. A null sentence
 * gives null.
 *
 * <p>With the option {@code input} set to {@code text}, a string is a document, and its row is repeated for each of its
 * sentences.
 */
public final class SparkParser implements AutoCloseable {
  final Broadcast<SharedModel> model;
  final LongAccumulator parsedRows;
  private final Options options;

  /** Copies the model, which may then be closed. */
  public SparkParser(SparkSession spark, Model model, Options options) {
    this.model = JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(new SharedModel(model.toBytes()));
    this.parsedRows = spark.sparkContext().longAccumulator("rows parsed by Graft");
    this.options = options;
  }

  /** Parses {@code input}, a column of sentences as strings or as arrays of tokens, into {@code output}. */
  public Dataset<Row> parse(Dataset<?> rows, String input, String output) {
    return rows.withColumn(output, parses(struct(checked(rows, input, true))));
  }

  /** The same for arrays of tokens and arrays of their tags. A null leaves the choice to the parser. */
  public Dataset<Row> parseTagged(Dataset<?> rows, String tokens, String tags, String output) {
    return rows.withColumn(output, parses(struct(checked(rows, tokens, false), checked(rows, tags, false))));
  }

  /** Frees the executors' copies of the model. A DataFrame that still needs it makes them load it again. */
  @Override
  public void close() {
    model.unpersist();
  }

  private static Column checked(Dataset<?> rows, String name, boolean mayBeText) {
    DataType type = rows.select(name).schema().fields()[0].dataType();
    DataType item = type instanceof ArrayType ? ((ArrayType) type).elementType() : mayBeText ? type : null;
    if (!DataTypes.StringType.equals(item)) {
      throw new IllegalArgumentException(
          "the column '" + name + "' is " + type.simpleString() + ", not " + (mayBeText ? "string or " : "") + "array<string>");
    }
    return col(name);
  }

  private Column parses(Column sentence) {
    // Copied so that the function does not capture this object.
    Broadcast<SharedModel> shared = model;
    Options settings = options;
    LongAccumulator count = parsedRows;
    UDF1<Row, Row[]> parse =
        row -> {
          if (row.isNullAt(0)) {
            return null;
          }
          count.add(1);
          return parseRow(shared.value().get(), row, settings);
        };
    // The optimiser copies a plain function into each filter that reads its result, but never copies a generator. Unlike
    // a function marked as nondeterministic, a generator still lets filters on other columns run before it.
    return explode_outer(udf(parse, DataTypes.createArrayType(ParseRows.TYPE)).withName("graft_parse").apply(sentence));
  }

  private static Row[] parseRow(Model model, Row row, Options options) {
    try {
      return row.get(0) instanceof String && "text".equals(options.asMap().get("input"))
          ? parseDocument(model, row.getString(0), options)
          : new Row[] {parseSentence(model, sentenceOf(row), 0, options)};
    } catch (InvalidDataException | LimitExceededException | IllegalArgumentException fault) {
      return new Row[] {ParseRows.ofError(fault.getMessage())};
    }
  }

  private static Row[] parseDocument(Model model, String document, Options options) {
    Options oneSentence = options.with("input", "lines");
    List<Row> parses = new ArrayList<>();
    int counted = 0;
    int codePoints = 0;
    for (Passage passage : model.split(document, options)) {
      codePoints += document.codePointCount(counted, passage.begin());
      counted = passage.begin();
      parses.add(parseSentence(model, Sentence.of(passage.text()), codePoints, oneSentence));
    }
    if (parses.isEmpty()) {
      parses.add(parseSentence(model, Sentence.of(""), 0, oneSentence));
    }
    return parses.toArray(Row[]::new);
  }

  private static Row parseSentence(Model model, Sentence sentence, int offset, Options options) {
    try {
      return ParseRows.of(model.parse(sentence, options), offset);
    } catch (InvalidDataException | LimitExceededException fault) {
      return ParseRows.ofError(fault.getMessage());
    }
  }

  private static Sentence sentenceOf(Row row) {
    if (row.get(0) instanceof String) {
      return Sentence.of(row.getString(0));
    }
    List<String> tokens = new ArrayList<>(row.getList(0));
    if (tokens.contains(null)) {
      throw new IllegalArgumentException("the token at index " + tokens.indexOf(null) + " is null");
    }
    return row.size() == 1 || row.isNullAt(1) ? Sentence.ofTokens(tokens) : Sentence.ofTagged(tokens, row.getList(1));
  }
}

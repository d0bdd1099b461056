package graft.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import graft.Token;
import graft.Tree;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** The value of a parse column. Its offsets count as Spark's {@code substring} does: code points, from 1. */
final class ParseRows {
  static final StructType TYPE =
      new StructType()
          .add("tree", StringType)
          .add("error", StringType)
          .add("score", DoubleType)
          .add("fallback", StringType)
          .add("tokens", createArrayType(spanType("tag"), false))
          .add("constituents", createArrayType(spanType("label"), false));

  private ParseRows() {}

  /** {@code offset} is the number of code points before the tree's text in its row's string. */
  static Row of(Tree tree, int offset) {
    String text = tree.text();
    Row[] tokens = new Row[tree.tokens().size()];
    for (Token token : tree.tokens()) {
      tokens[token.index()] = span(token.tag(), text, token.begin(), token.end(), offset);
    }
    Row[] constituents =
        tree.nodes().stream()
            .filter(node -> !node.isTag())
            .map(node -> span(node.label(), text, node.begin(), node.end(), offset))
            .toArray(Row[]::new);
    String fallback = tree.fallback().name().toLowerCase(Locale.ROOT).replace('_', '-');
    return RowFactory.create(tree.toString(), null, tree.score(), fallback, tokens, constituents);
  }

  static Row ofError(String message) {
    return RowFactory.create(null, message, null, null, null, null);
  }

  private static StructType spanType(String name) {
    return new StructType().add(name, StringType).add("text", StringType).add("start", IntegerType).add("length", IntegerType);
  }

  private static Row span(String label, String text, int begin, int end, int offset) {
    int start = offset + text.codePointCount(0, begin) + 1;
    return RowFactory.create(label, text.substring(begin, end), start, text.codePointCount(begin, end));
  }
}

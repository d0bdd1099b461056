package graft;

import java.util.Optional;

/** A word or a mark of a {@link Tree}. */
public final class Token {
  private final Tree tree;
  private final int index;
  private final int begin;
  private final int end;
  private final int head;
  private final String relation;

  Token(Tree tree, int index, Columns row) {
    this.tree = tree;
    this.index = index;
    begin = row.integer(Column.TOKEN_BEGIN);
    end = row.integer(Column.TOKEN_END);
    head = row.integer(Column.TOKEN_HEAD);
    relation = row.text(Column.TOKEN_RELATION);
  }

  /** Its place in {@link Tree#tokens}. */
  public int index() {
    return index;
  }

  /** The token as it was given, with no escapes. */
  public String text() {
    return tree.text().substring(begin, end);
  }

  /** Its part of speech. */
  public String tag() {
    return tree.tagOf(index).label();
  }

  /** The offset of its first {@code char} in {@link Tree#text}. */
  public int begin() {
    return begin;
  }

  /** The offset after its last {@code char}. */
  public int end() {
    return end;
  }

  /** The token that it depends on, or empty for the top word. In a constituency tree, head rules find it. */
  public Optional<Token> head() {
    return head < 0 ? Optional.empty() : Optional.of(tree.tokens().get(head));
  }

  /** How it depends on its head, such as {@code nsubj}. In a constituency tree it is {@code root} or {@code dep}. */
  public String relation() {
    return relation;
  }

  @Override
  public String toString() {
    return text();
  }
}

package graft;

/** A word or a mark of a {@link Tree}. */
public final class Token {
  private final Tree tree;
  private final int index;
  private final int begin;
  private final int end;

  Token(Tree tree, int index, Packing stream) {
    this.tree = tree;
    this.index = index;
    begin = stream.number();
    end = stream.number();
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

  @Override
  public String toString() {
    return text();
  }
}

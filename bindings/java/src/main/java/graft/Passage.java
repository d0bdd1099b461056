package graft;

/** One sentence of a document, as {@link Model#split} found it. */
public final class Passage {
  private final int begin;
  private final String text;

  Passage(String document, Columns row) {
    begin = row.integer(Column.PASSAGE_BEGIN);
    text = document.substring(begin, row.integer(Column.PASSAGE_END));
  }

  /** The sentence, with any line breaks inside it. */
  public String text() {
    return text;
  }

  /** The offset of its first {@code char} in the document. Add it to the offsets of the sentence's tree. */
  public int begin() {
    return begin;
  }

  /** The offset after its last {@code char}. */
  public int end() {
    return begin + text.length();
  }

  @Override
  public String toString() {
    return text;
  }
}

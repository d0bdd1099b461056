package graft;

import java.util.ArrayList;
import java.util.List;

/** What is to be parsed: a text, or tokens with or without tags. A fault in it is found when it is parsed. */
public final class Sentence {
  /** In the order of {@code graft_packed_form}. */
  enum Form {
    TEXT,
    TOKENS,
    TAGGED
  }

  final Form form;
  final List<String> strings;

  private Sentence(Form form, List<String> strings) {
    this.form = form;
    this.strings = List.copyOf(strings);
  }

  /**
   * A text that the model will cut into tokens, as the option {@code input} says. A NUL is an ordinary character,
   * and a lone surrogate is read as U+FFFD.
   */
  public static Sentence of(String text) {
    return new Sentence(Form.TEXT, List.of(text));
  }

  /** Tokens, whose offsets will count as if single spaces joined them. */
  public static Sentence ofTokens(List<String> tokens) {
    return new Sentence(Form.TOKENS, tokens);
  }

  /**
   * Tokens with a tag for each. A null or empty tag leaves the choice to the parser. The option {@code given-tags}
   * says whether the others bind it.
   */
  public static Sentence ofTagged(List<String> tokens, List<String> tags) {
    if (tokens.size() != tags.size()) {
      throw new IllegalArgumentException("there are " + tokens.size() + " tokens and " + tags.size() + " tags");
    }
    List<String> strings = new ArrayList<>();
    var nextTag = tags.iterator();
    for (String token : tokens) {
      String tag = nextTag.next();
      strings.add(token);
      strings.add(tag == null ? "" : Utf8.requireNoNul(tag));
    }
    return new Sentence(Form.TAGGED, strings);
  }

  @Override
  public String toString() {
    return String.join(" ", strings);
  }
}

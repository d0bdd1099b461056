package graft;

import java.util.ArrayList;
import java.util.List;

/** What is to be parsed: a text, or tokens with or without tags. A fault in it is found when it is parsed. */
public final class Sentence {
  enum Form {
    TEXT,
    TOKENS,
    TAGGED
  }

  static final class Constraint {
    final boolean isRequired;
    final int begin;
    final int end;
    final String label;

    Constraint(boolean isRequired, int begin, int end, String label) {
      if (begin < 0 || end <= begin) {
        throw new IllegalArgumentException("the tokens from " + begin + " up to " + end + " are no span");
      }
      this.isRequired = isRequired;
      this.begin = begin;
      this.end = end;
      this.label = Utf8.requireNoNul(label);
    }
  }

  final Form form;
  final List<String> strings;
  final List<Constraint> constraints;

  private Sentence(Form form, List<String> strings) {
    this(form, strings, List.of());
  }

  private Sentence(Form form, List<String> strings, List<Constraint> constraints) {
    this.form = form;
    this.strings = List.copyOf(strings);
    this.constraints = constraints;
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

  /**
   * A copy in which the tokens from {@code firstToken} up to {@code endToken} must be a constituent. Parsing throws {@link
   * InvalidDataException} if no tree can meet all of a sentence's constraints.
   */
  public Sentence require(int firstToken, int endToken) {
    return require(firstToken, endToken, "");
  }

  /** The same for a constituent with that label. */
  public Sentence require(int firstToken, int endToken, String label) {
    return with(new Constraint(true, firstToken, endToken, label));
  }

  /** A copy in which no phrase may have just those tokens. */
  public Sentence forbid(int firstToken, int endToken) {
    return forbid(firstToken, endToken, "");
  }

  /** The same for a constituent with that label. */
  public Sentence forbid(int firstToken, int endToken, String label) {
    return with(new Constraint(false, firstToken, endToken, label));
  }

  private Sentence with(Constraint constraint) {
    List<Constraint> all = new ArrayList<>(constraints);
    all.add(constraint);
    return new Sentence(form, strings, all);
  }

  @Override
  public String toString() {
    return String.join(" ", strings);
  }
}

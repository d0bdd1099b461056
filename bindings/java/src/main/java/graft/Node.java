package graft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A phrase, or a tag over one token. It keeps its {@link Tree} alive. */
public final class Node {
  private final Tree tree;
  private final int index;
  private final String label;
  private final int parent;
  private final int firstToken;
  private final int endToken;
  private final int fragment;
  private final int subsymbol;
  private final int headChild;
  private final int headToken;
  private final double confidence;

  Node(Tree tree, int index, Columns row) {
    this.tree = tree;
    this.index = index;
    label = row.text(Column.NODE_LABEL);
    parent = row.integer(Column.NODE_PARENT);
    firstToken = row.integer(Column.NODE_FIRST_TOKEN);
    endToken = row.integer(Column.NODE_END_TOKEN);
    fragment = row.integer(Column.NODE_FRAGMENT);
    subsymbol = row.integer(Column.NODE_SUBSYMBOL);
    headChild = row.integer(Column.NODE_HEAD_CHILD);
    headToken = row.integer(Column.NODE_HEAD_TOKEN);
    confidence = row.real(Column.NODE_CONFIDENCE);
  }

  /** The tree that it is part of. */
  public Tree tree() {
    return tree;
  }

  /** Its place in {@link Tree#nodes}. */
  public int index() {
    return index;
  }

  /** Such as {@code NP} or {@code VBZ}. */
  public String label() {
    return label;
  }

  /** Empty for the root. */
  public Optional<Node> parent() {
    return parent < 0 ? Optional.empty() : Optional.of(tree.nodes().get(parent));
  }

  /** From left to right. A tag has none. */
  public List<Node> children() {
    List<Node> children = new ArrayList<>();
    for (int next = index + 1; next < after(); next = tree.nodes().get(next).after()) {
      children.add(tree.nodes().get(next));
    }
    return Collections.unmodifiableList(children);
  }

  /** Whether it is a leaf: the part of speech of one token. */
  public boolean isTag() {
    return index + 1 == tree.nodes().size() || tree.nodes().get(index + 1).parent != index;
  }

  /** The one or more tokens under it. */
  public List<Token> tokens() {
    return tree.tokens().subList(firstToken, endToken);
  }

  /** The place of its first token in {@link Tree#tokens}, as {@link Sentence#require} takes it. */
  public int firstToken() {
    return firstToken;
  }

  /** The place after its last token. */
  public int endToken() {
    return endToken;
  }

  /** The offset of its first {@code char} in {@link Tree#text}. */
  public int begin() {
    return tree.tokens().get(firstToken).begin();
  }

  /** The offset after its last {@code char}. */
  public int end() {
    return tree.tokens().get(endToken - 1).end();
  }

  /** The slice of {@link Tree#text} that it covers. */
  public String text() {
    return tree.text().substring(begin(), end());
  }

  /** The child that holds its head word, or empty for a tag. */
  public Optional<Node> headChild() {
    return headChild < 0 ? Optional.empty() : Optional.of(tree.nodes().get(headChild));
  }

  /** Its head word. */
  public Token headToken() {
    return tree.tokens().get(headToken);
  }

  /** The probability that the sentence's tree has this node, or NaN if that is not known. */
  public double confidence() {
    return confidence;
  }

  /** With the option {@code derivation}, the place in {@link Tree#fragments} of the one that expands it. */
  public OptionalInt fragment() {
    return fragment < 0 ? OptionalInt.empty() : OptionalInt.of(fragment);
  }

  /** With the option {@code derivation}, its subsymbol, if it is a fragment's root. */
  public OptionalInt subsymbol() {
    return subsymbol < 0 ? OptionalInt.empty() : OptionalInt.of(subsymbol);
  }

  /** The subtree in Penn brackets. */
  @Override
  public String toString() {
    // Brackets inside words are escaped, so each opening one starts a node.
    String brackets = tree.toString();
    int begin = 0;
    for (int passed = 0; passed < index; passed++) {
      begin = brackets.indexOf('(', begin + 1);
    }
    int end = begin + 1;
    for (int depth = 1; depth > 0; end++) {
      depth += brackets.charAt(end) == '(' ? 1 : brackets.charAt(end) == ')' ? -1 : 0;
    }
    return brackets.substring(begin, end);
  }

  /** The first node that is not a descendant. */
  private int after() {
    return tree.tagOf(endToken - 1).index + 1;
  }
}

package graft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;

/** A sentence's tree. It is a plain Java value, which outlives its model and needs no closing. */
public final class Tree {
  private static final Fallback[] FALLBACKS = Fallback.values();

  private final String text;
  private final String brackets;
  final String record;
  private final String fStructure;
  private final double score;
  private final double logProbability;
  private final Fallback fallback;
  private final int situation;
  private final List<Token> tokens;
  private final List<Node> nodes;
  private final List<String> fragments;
  private final Node[] tags;

  Tree(Columns row) {
    text = row.text(Column.TREE_TEXT);
    brackets = row.text(Column.TREE_PTB);
    record = row.text(Column.TREE_EXACT);
    fStructure = row.text(Column.TREE_FSTRUCTURE);
    score = row.real(Column.TREE_SCORE);
    logProbability = row.real(Column.TREE_LOG_PROBABILITY);
    fallback = FALLBACKS[row.integer(Column.TREE_FALLBACK)];
    situation = row.integer(Column.TREE_SITUATION);
    tokens = Columns.list(row.integer(Column.TREE_TOKEN_COUNT), index -> new Token(this, index, row));
    nodes = Columns.list(row.integer(Column.TREE_NODE_COUNT), index -> new Node(this, index, row));
    fragments = Columns.list(row.integer(Column.TREE_FRAGMENT_COUNT), index -> row.text(Column.FRAGMENT_TEXT));
    tags = new Node[tokens.size()];
    for (Node node : nodes) {
      tags[node.firstToken()] = node; // the last node to start at a token is its tag
    }
  }

  /** The text that was parsed. Tokens that came as a list or from a treebank are joined by single spaces. */
  public String text() {
    return text;
  }

  /** Whether it is the tree of an empty sentence, which has no nodes. */
  public boolean isEmpty() {
    return nodes.isEmpty();
  }

  /**
   * The node labelled {@code ROOT}.
   *
   * @throws NoSuchElementException if the tree {@link #isEmpty}
   */
  public Node root() {
    if (isEmpty()) {
      throw new NoSuchElementException("the tree of an empty sentence has no root");
    }
    return nodes.get(0);
  }

  /** All phrases and tags, each before its children. */
  public List<Node> nodes() {
    return nodes;
  }

  /** From left to right. */
  public List<Token> tokens() {
    return tokens;
  }

  /** What the decoder ranked it by: minus infinity for a flat tree, and NaN for one from a corpus. */
  public double score() {
    return score;
  }

  /** What the parser had to give up to find it. */
  public Fallback fallback() {
    return fallback;
  }

  /** With the option {@code derivation}, the elementary trees of its likeliest derivation, in brackets. */
  public List<String> fragments() {
    return fragments;
  }

  /** The natural logarithm of its sentence's probability, or NaN if that is not known. */
  public double logProbability() {
    return logProbability;
  }

  /** The f-structure of an LFG analysis, in the JSON form that the command line writes. */
  public Optional<String> fStructure() {
    return fStructure.isEmpty() ? Optional.empty() : Optional.of(fStructure);
  }

  /** Which of the situations that came with the sentence it means, counted from 0. */
  public OptionalInt situation() {
    return situation < 0 ? OptionalInt.empty() : OptionalInt.of(situation);
  }

  /** The nodes that match a pattern, as {@link Corpus#query} takes one. A word that matches gives its tag. */
  public List<Node> find(String pattern) {
    try (var corpus = Corpus.of(List.of(this))) {
      Report matches = corpus.query(pattern);
      List<Node> found = new ArrayList<>();
      for (int count = (int) matches.number("count"); found.size() < count; ) {
        found.add(nodes.get((int) matches.number("matches." + found.size() + ".node")));
      }
      return Collections.unmodifiableList(found);
    }
  }

  /** A picture as {@code text}, {@code svg}, {@code html} or {@code latex}. {@link Corpus#draw} takes options. */
  public String draw(String format) {
    try (var corpus = Corpus.of(List.of(this))) {
      return corpus.draw(format, Options.DEFAULT);
    }
  }

  Node tagOf(int token) {
    return tags[token];
  }

  /** Trees are equal if they print alike. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Tree && brackets.equals(((Tree) other).brackets);
  }

  @Override
  public int hashCode() {
    return brackets.hashCode();
  }

  /** One line of Penn brackets, as the command line writes it. */
  @Override
  public String toString() {
    return brackets;
  }
}

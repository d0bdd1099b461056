package graft;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Trees to train on or to score, held in native memory. */
public final class Corpus implements AutoCloseable {
  final Handle handle;

  private interface Filler {
    void fill(long corpus, long options, long monitor);
  }

  private Corpus() {
    this(Api::graft_corpus_new);
  }

  Corpus(Consumer<long[]> make) {
    handle = new Handle("corpus", make, Api::graft_corpus_free);
  }

  /** Reads treebank files, and the files of folders in name order. */
  public static Corpus read(Path... paths) throws IOException {
    return read(List.of(paths), Options.DEFAULT, Listener.NONE);
  }

  /** The same with options. */
  public static Corpus read(List<Path> paths, Options options) throws IOException {
    return read(paths, options, Listener.NONE);
  }

  /**
   * The same with a listener for what is passed over.
   *
   * @throws InvalidDataException naming the file and the line of a malformed tree
   */
  public static Corpus read(List<Path> paths, Options options, Listener listener) throws IOException {
    var corpus = new Corpus();
    try {
      for (Path path : paths) {
        if (Utf8.isNative(path)) {
          Filler reader = (self, settings, monitor) -> Api.graft_corpus_read(self, Utf8.terminated(path), settings, monitor);
          Results.ofFile(() -> corpus.fill(options, listener, reader));
        } else {
          corpus.add(Files.readAllBytes(path), path.toString(), options, listener);
        }
      }
      return corpus;
    } catch (IOException failure) {
      corpus.close();
      throw failure;
    }
  }

  /** Reads one treebank file from a stream, which it leaves open. */
  public static Corpus read(InputStream stream, Options options) throws IOException {
    return read(stream, options, Listener.NONE);
  }

  /** The same with a listener for what is passed over. */
  public static Corpus read(InputStream stream, Options options, Listener listener) throws IOException {
    byte[] bytes = stream.readAllBytes();
    return new Corpus().add(bytes, "(stream)", options, listener);
  }

  /** Reads the text of one treebank file. */
  public static Corpus of(String treebank, Options options) {
    return new Corpus().add(Utf8.encode(treebank), "(text)", options, Listener.NONE);
  }

  /** A corpus of these very trees, such as parses that are to be scored. An empty one is a failed parse. */
  public static Corpus of(List<Tree> trees) {
    var lines = new StringBuilder();
    trees.forEach(tree -> lines.append(tree.record).append('\n'));
    return of(lines.toString(), Options.of("trees", "exact"));
  }

  /** The number of trees. */
  public int size() {
    try (var corpus = handle.use()) {
      return (int) Results.number(size -> Api.graft_corpus_size(corpus.address, size));
    }
  }

  /** A copy of one tree. */
  public Tree get(int index) {
    return copy(Objects.checkIndex(index, size()), 1).get(0);
  }

  /** A copy of all the trees. */
  public List<Tree> trees() {
    List<Tree> trees = new ArrayList<>();
    for (int size = size(); trees.size() < size; ) {
      trees.addAll(copy(trees.size(), Math.min(Columns.BATCH, size - trees.size())));
    }
    return Collections.unmodifiableList(trees);
  }

  /** The trees as {@code graft convert} writes them, as {@code ptb}, {@code json} or {@code conllu}. */
  public String write(String format) {
    try (var corpus = handle.use()) {
      return Results.text(text -> Api.graft_corpus_write(corpus.address, Utf8.terminated(format), text));
    }
  }

  /** Scores each tree of {@code test} against this corpus's tree in the same position. */
  public Report evaluate(Corpus test) {
    return evaluate(test, Options.DEFAULT, Listener.NONE);
  }

  /** The same with options. */
  public Report evaluate(Corpus test, Options options) {
    return evaluate(test, options, Listener.NONE);
  }

  /**
   * The same with a listener.
   *
   * @throws InvalidDataException naming the first pair that does not align
   */
  public Report evaluate(Corpus test, Options options, Listener listener) {
    try (var gold = handle.use();
        var parses = test.handle.use()) {
      return Call.run(
          options,
          listener,
          (settings, monitor) ->
              new Report(report -> Api.graft_evaluate(gold.address, parses.address, settings, monitor, report)));
    }
  }

  /** Tests whether two systems' scores against this corpus differ by more than chance, by the paired bootstrap. */
  public Report compare(Corpus first, Corpus second) {
    return compare(first, second, Options.DEFAULT);
  }

  /** The same with options. */
  public Report compare(Corpus first, Corpus second, Options options) {
    return compare(first, second, options, Listener.NONE);
  }

  /** The same with a listener. */
  public Report compare(Corpus first, Corpus second, Options options, Listener listener) {
    try (var gold = handle.use();
        var one = first.handle.use();
        var other = second.handle.use()) {
      return Call.run(
          options,
          listener,
          (settings, monitor) ->
              new Report(out -> Api.graft_compare(gold.address, one.address, other.address, settings, monitor, out)));
    }
  }

  /**
   * The nodes that match a pattern in the core of Tregex's language, such as {@code NP < PP}. To search function tags
   * and traces as {@code graft query} does, read the corpus with the option {@code trees} set to {@code written}.
   *
   * @throws IllegalArgumentException naming the place in the pattern
   */
  public Report query(String pattern) {
    return query(pattern, Options.DEFAULT, Listener.NONE);
  }

  /** The same with options, such as {@code max-matches}. */
  public Report query(String pattern, Options options) {
    return query(pattern, options, Listener.NONE);
  }

  /** The same with a listener. */
  public Report query(String pattern, Options options, Listener listener) {
    byte[] text = Utf8.terminated(pattern);
    try (var corpus = handle.use()) {
      return Call.run(
          options,
          listener,
          (settings, monitor) -> new Report(out -> Api.graft_corpus_query(corpus.address, text, settings, monitor, out)));
    }
  }

  /** All the trees in one picture or page, as {@code text}, {@code svg}, {@code html} or {@code latex}. */
  public String draw(String format, Options options) {
    byte[] name = Utf8.terminated(format);
    try (var corpus = handle.use()) {
      return Call.run(
          options,
          Listener.NONE,
          (settings, monitor) -> Results.text(out -> Api.graft_corpus_draw(corpus.address, name, settings, monitor, out)));
    }
  }

  /** The fragments that recur in the trees, with exact counts, chosen by options such as {@code root} and {@code top}. */
  public Report fragments(Options options) {
    return fragments(options, Listener.NONE);
  }

  /** The same with a listener for progress. */
  public Report fragments(Options options, Listener listener) {
    try (var corpus = handle.use()) {
      return Call.run(
          options,
          listener,
          (settings, monitor) ->
              new Report(report -> Api.graft_corpus_fragments(corpus.address, settings, monitor, report)));
    }
  }

  /** Frees the trees once the calls that are using them have ended. Later calls throw IllegalStateException. */
  @Override
  public void close() {
    handle.close();
  }

  private List<Tree> copy(int first, int count) {
    try (var corpus = handle.use()) {
      var columns =
          new Columns((names, unit, out) -> Api.graft_corpus_export(corpus.address, first, count, names, unit, out));
      return Columns.list(count, index -> new Tree(columns));
    }
  }

  private Corpus add(byte[] file, String name, Options options, Listener listener) {
    return fill(
        options,
        listener,
        (self, settings, monitor) -> Api.graft_corpus_read_bytes(self, file, Utf8.terminated(name), settings, monitor));
  }

  /** Only for a corpus that no caller has yet. A failure closes it. */
  private Corpus fill(Options options, Listener listener, Filler filler) {
    try (var corpus = handle.use()) {
      return Call.run(
          options,
          listener,
          (settings, monitor) -> {
            filler.fill(corpus.address, settings, monitor);
            return this;
          });
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }
}

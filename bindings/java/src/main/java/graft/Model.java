package graft;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A trained grammar. Load it once and share it between all threads.
 *
 * <p>Loading throws {@link InvalidModelException} for bytes that are not a whole model. Parsing throws {@link
 * InvalidDataException} for an empty token or an unknown tag, and {@link LimitExceededException}.
 *
 * <p>A parse is of one sentence, so running text needs {@link #split} first. With the option {@code input} set to {@code
 * text}, a text of several sentences is a warning where there is a listener, and otherwise an InvalidDataException.
 */
public final class Model implements AutoCloseable {
  private final Handle handle;

  private Model(Consumer<long[]> make) {
    handle = new Handle("model", make, Api::graft_model_free);
  }

  /** Reads and checks the whole file, which may then be replaced or removed. */
  public static Model load(Path path) throws IOException {
    return Utf8.isNative(path)
        ? Results.ofFile(() -> new Model(model -> Api.graft_model_load(Utf8.terminated(path), model)))
        : load(Files.readAllBytes(path));
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Model load(InputStream stream) throws IOException {
    return load(stream.readAllBytes());
  }

  /** Copies a model file's bytes. */
  public static Model load(byte[] bytes) {
    Objects.requireNonNull(bytes, "bytes");
    return new Model(model -> Api.graft_model_load_bytes(bytes, model));
  }

  /**
   * Reads a resource, as {@link Class#getResourceAsStream} finds it for {@code owner}. In a named module, put it at
   * the top of the jar or open its package to {@code graft}.
   */
  public static Model loadResource(Class<?> owner, String name) throws IOException {
    try (InputStream stream = owner.getResourceAsStream(name)) {
      if (stream == null) {
        throw new FileNotFoundException(owner.getName() + " has no resource " + name);
      }
      return load(stream);
    }
  }

  /** Learns a model. The same trees and options give the same model at any number of threads. */
  public static Model train(Corpus corpus, Options options) {
    return train(corpus, null, options, Listener.NONE);
  }

  /**
   * The same with dev trees.
   *
   * @param dev null, or trees that are never trained on, but guide the model's size and give its dev score
   */
  public static Model train(Corpus corpus, Corpus dev, Options options) {
    return train(corpus, dev, options, Listener.NONE);
  }

  /** The same with a listener for progress and warnings. */
  public static Model train(Corpus corpus, Corpus dev, Options options, Listener listener) {
    try (var trees = corpus.handle.use();
        var held = dev == null ? null : dev.handle.use()) {
      long heldOut = held == null ? 0 : held.address;
      return Call.run(
          options,
          listener,
          (settings, monitor) ->
              new Model(model -> Api.graft_model_train(trees.address, heldOut, settings, monitor, model)));
    }
  }

  /** A product of models that were trained on the same trees. They may then be closed. */
  public static Model combine(List<Model> members) {
    List<Handle.Use> uses = new ArrayList<>();
    try {
      members.forEach(member -> uses.add(member.handle.use()));
      long[] addresses = uses.stream().mapToLong(use -> use.address).toArray();
      return new Model(model -> Api.graft_model_combine(addresses, model));
    } finally {
      uses.forEach(Handle.Use::close);
    }
  }

  /** The native library's version, such as {@code 1.2.3}. */
  public static String libraryVersion() {
    return Results.text(text -> text[0] = Api.graft_version());
  }

  /** Finds the sentences of running text. An empty line ends a paragraph, and other line breaks are spaces. */
  public List<Passage> split(String document) {
    return split(document, Options.DEFAULT);
  }

  /** The same with options, such as {@code max-line-kb}. */
  public List<Passage> split(String document, Options options) {
    try (var model = handle.use()) {
      return split(model, document, options);
    }
  }

  /** Tokenises and parses one sentence, on this thread. */
  public Tree parse(String text) {
    return parse(Sentence.of(text));
  }

  /** Parses one sentence on this thread. */
  public Tree parse(Sentence sentence) {
    return parse(sentence, Options.DEFAULT);
  }

  /** The same with options. */
  public Tree parse(Sentence sentence, Options options) {
    return parseOne(sentence, options).tree();
  }

  /** Up to {@code k} distinct trees, best first. */
  public List<Tree> kBest(Sentence sentence, int k) {
    return kBest(sentence, k, Options.DEFAULT);
  }

  /** The same with options. */
  public List<Tree> kBest(Sentence sentence, int k, Options options) {
    return parseOne(sentence, options.with("kbest", k)).trees();
  }

  /** Parses on every core. Outcome i is sentence i's, and one sentence's failure does not touch the others. */
  public List<Outcome> parseAll(List<Sentence> sentences) {
    return parseAll(sentences, Options.DEFAULT, Listener.NONE);
  }

  /** The same on as many threads as the option {@code threads} says. */
  public List<Outcome> parseAll(List<Sentence> sentences, Options options) {
    return parseAll(sentences, options, Listener.NONE);
  }

  /** The same with a listener for progress and warnings. */
  public List<Outcome> parseAll(List<Sentence> sentences, Options options, Listener listener) {
    List<Outcome> outcomes = new ArrayList<>();
    int total = sentences.size();
    int most = Math.max(Columns.BATCH / 64, Columns.BATCH / Integer.parseInt(options.get("kbest")));
    try (var model = handle.use()) {
      for (int done = 0; done < total; done += most) {
        int end = Math.min(done + most, total);
        Listener part = partOf(Call.orNone(listener), (double) done / total, (double) end / total);
        outcomes.addAll(parseBatch(model, sentences.subList(done, end), done, options, part));
      }
    }
    return Collections.unmodifiableList(outcomes);
  }

  /** The natural logarithm of a sentence's probability, summed over the trees that survive pruning. */
  public double logProbability(Sentence sentence, Options options) {
    byte[] packed = PackedSentences.of(List.of(sentence));
    try (var model = handle.use();
        var owner =
            new Handle("sentence", made -> Api.graft_sentence_from_packed(packed, made), Api::graft_sentence_free);
        var words = owner.use()) {
      String refusal = checkRunningText(model, sentence, 0, options, Listener.NONE);
      if (refusal != null) {
        throw new InvalidDataException(refusal);
      }
      return Call.run(
          options,
          Listener.NONE,
          (settings, monitor) ->
              Results.real(out -> Api.graft_model_score_sentence(model.address, words.address, settings, monitor, out)));
    }
  }

  /** The natural logarithm of a tree's probability, or minus infinity if the grammar cannot make it. */
  public double logProbability(Tree tree) {
    return logProbability(tree, Options.DEFAULT);
  }

  /** The same with options. */
  public double logProbability(Tree tree, Options options) {
    try (var model = handle.use();
        var owner = Corpus.of(List.of(tree));
        var corpus = owner.handle.use()) {
      long copy = Results.number(out -> Api.graft_corpus_tree(corpus.address, 0, out));
      return Call.run(
          options,
          Listener.NONE,
          (settings, monitor) ->
              Results.real(out -> Api.graft_model_score_tree(model.address, copy, settings, monitor, out)));
    }
  }

  /** Random sentences of the grammar, with their trees, as the options {@code count} and {@code seed} say. */
  public Corpus generate(Options options) {
    return generate(null, options, Listener.NONE);
  }

  /**
   * The same from meanings.
   *
   * @param meanings null, or for a model of {@code constructions}, items whose situations it puts into words
   */
  public Corpus generate(Corpus meanings, Options options) {
    return generate(meanings, options, Listener.NONE);
  }

  /** The same with a listener for progress. */
  public Corpus generate(Corpus meanings, Options options, Listener listener) {
    try (var model = handle.use();
        var held = meanings == null ? null : meanings.handle.use()) {
      long items = held == null ? 0 : held.address;
      return Call.run(
          options,
          listener,
          (settings, monitor) -> new Corpus(out -> Api.graft_model_generate(model.address, items, settings, monitor, out)));
    }
  }

  /** How the model was trained, its labels and its size. */
  public Report describe() {
    return describe(Options.DEFAULT);
  }

  /** The same with options, such as {@code typical-words}. */
  public Report describe(Options options) {
    try (var model = handle.use()) {
      return Call.run(
          options,
          Listener.NONE,
          (settings, monitor) -> new Report(report -> Api.graft_model_describe(model.address, settings, report)));
    }
  }

  /** The model's elementary trees, chosen by options such as {@code root} and {@code top}. */
  public Report fragments(Options options) {
    try (var model = handle.use()) {
      return Call.run(
          options,
          Listener.NONE,
          (settings, monitor) ->
              new Report(report -> Api.graft_model_fragments(model.address, settings, monitor, report)));
    }
  }

  /** Writes the file. On the default file system that is one step: after any failure, the path is as it was. */
  public void save(Path path) throws IOException {
    if (!Utf8.isNative(path)) {
      Files.write(path, toBytes());
      return;
    }
    try (var model = handle.use()) {
      Results.ofFile(
          () -> {
            Api.graft_model_save(model.address, Utf8.terminated(path));
            return path;
          });
    }
  }

  /** Writes the file's bytes to a stream, and leaves it open. */
  public void save(OutputStream stream) throws IOException {
    stream.write(toBytes());
  }

  /** The bytes of the model's file. */
  public byte[] toBytes() {
    try (var model = handle.use()) {
      return Results.bytes(bytes -> Api.graft_model_save_bytes(model.address, bytes));
    }
  }

  /**
   * Frees the model once the calls that are using it have ended. Later calls throw IllegalStateException, and its
   * trees stay valid. A model that is never closed is freed when it is collected.
   */
  @Override
  public void close() {
    handle.close();
  }

  private Outcome parseOne(Sentence sentence, Options options) {
    try (var model = handle.use()) {
      return parseBatch(model, List.of(sentence), 0, options, Listener.NONE).get(0);
    }
  }

  private static List<Passage> split(Handle.Use model, String document, Options options) {
    byte[] text = Utf8.encode(document);
    Call.Body<Columns> split =
        (settings, monitor) ->
            new Columns(
                (names, unit, out) -> Api.graft_model_split(model.address, text, names, unit, settings, monitor, out));
    Columns columns = Call.run(options, Listener.NONE, split);
    return Columns.list(columns.rows(Column.PASSAGE_BEGIN), index -> new Passage(document, columns));
  }

  /**
   * Answers the option input=text, which asks for more than one tree can give if the text holds several sentences. That
   * is a warning for a caller who listens. Otherwise it is the sentence's error, which this returns in place of null.
   */
  private static String checkRunningText(Handle.Use model, Sentence sentence, int index, Options options, Listener listener) {
    if (sentence.form != Sentence.Form.TEXT || !"text".equals(options.asMap().get("input"))) {
      return null;
    }
    int count;
    try {
      count = split(model, sentence.strings.get(0), options).size();
    } catch (InvalidDataException | LimitExceededException unsplittable) {
      return null; // the parse has its own answer to such a text
    }
    if (count < 2) {
      return null;
    }
    String message =
        "option 'input': the text at index " + index + " has " + count + " sentences, but a parse is of one; use split first";
    if (listener == Listener.NONE) {
      return message;
    }
    listener.warning(message);
    return null;
  }

  /** {@code first} is the index of the batch's first sentence in the caller's list. */
  private static List<Outcome> parseBatch(
      Handle.Use model, List<Sentence> sentences, int first, Options options, Listener listener) {
    List<String> refusals = new ArrayList<>();
    List<Sentence> accepted = new ArrayList<>();
    for (Sentence sentence : sentences) {
      String refusal = checkRunningText(model, sentence, first + refusals.size(), options, listener);
      refusals.add(refusal);
      if (refusal == null) {
        accepted.add(sentence);
      }
    }
    byte[] packed = PackedSentences.of(accepted);
    Call.Body<Columns> parse =
        (settings, monitor) ->
            new Columns(
                (names, unit, out) ->
                    Api.graft_model_parse_packed(model.address, packed, names, unit, settings, monitor, out));
    Columns columns = Call.run(options, listener, parse);
    return Columns.list(
        sentences.size(), index -> refusals.get(index) == null ? new Outcome(columns) : new Outcome(refusals.get(index)));
  }

  private static Listener partOf(Listener whole, double begin, double end) {
    if (whole == Listener.NONE) {
      return whole;
    }
    return new Listener() {
      @Override
      public void progress(String stage, double fraction) {
        whole.progress(stage, Math.min(end, begin + fraction * (end - begin)));
      }

      @Override
      public void warning(String message) {
        whole.warning(message);
      }
    };
  }
}

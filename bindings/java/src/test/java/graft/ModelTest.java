package graft;

import static graft.Samples.CORPUS;
import static graft.Samples.MODEL;
import static graft.Samples.QUICK;
import static graft.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelTest {
  @TempDir Path folder;

  @Test
  void aModelLoadsFromAPathAStreamAndAZip() throws IOException {
    Path path = Files.createDirectories(folder.resolve("modèles/부엉이 100%")).resolve("g.graft");
    MODEL.save(path);
    try (var zip = FileSystems.newFileSystem(URI.create("jar:" + folder.resolve("m.zip").toUri()), Map.of("create", "true"))) {
      MODEL.save(zip.getPath("g"));
      for (Model model : List.of(Model.load(path), Model.load(new ByteArrayInputStream(Files.readAllBytes(path))), Model.load(zip.getPath("g")))) {
        assertEquals(MODEL.parse("Dogs bark."), model.parse("Dogs bark."));
      }
    }
    assertFails(IOException.class, "100%/none: cannot open: No such file", () -> Model.load(path.resolveSibling("none")));
    assertFails(IOException.class, "no resource /none", () -> Model.loadResource(getClass(), "/none"));
  }

  @Test
  void eachKindOfDamageHasItsOwnMessage() {
    byte[] whole = MODEL.toBytes();
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    byte[] newer = whole.clone();
    newer[8] = 99;
    newer[12] = ~99;
    var messages =
        List.of(Arrays.copyOf(whole, whole.length / 2), flipped, new byte[0], newer, Utf8.encode(CORPUS.write("ptb")))
            .stream()
            .map(bytes -> assertThrows(InvalidModelException.class, () -> Model.load(bytes)).getMessage())
            .collect(Collectors.toSet());
    assertEquals(5, messages.size());
  }

  @Test
  void optionsAreCheckedAndIgnoreTheLocale() {
    assertFails(InvalidOptionException.class, "'threads'", () -> Options.of("thread", 2));
    assertFails(IllegalArgumentException.class, "NUL", () -> Options.of("root", "N\0P"));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals("0.5", Options.of(Map.of("pruning", 0.5)).get("pruning"));
      assertEquals("1.0E-4", Options.of("pruning", 1e-4).get("pruning"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void parsesCanBeScored() {
    List<Tree> gold = CORPUS.trees().subList(0, 50);
    List<Tree> parses = new ArrayList<>();
    gold.forEach(tree -> parses.add(MODEL.parse(Sentence.of(tree.text()), Options.of("input", "tokens"))));
    parses.set(0, MODEL.parse(""));
    Report report = Corpus.of(gold).evaluate(Corpus.of(parses));
    assertTrue(report.number("f1") > 70 && report.number("f1") < 100, report::toString);
    assertEquals(1, report.number("failed"));
    assertEquals(gold.get(49), CORPUS.get(49));
    assertFails(InvalidDataException.class, "51", () -> CORPUS.evaluate(Corpus.of(parses)));
  }

  @Test
  void aProductEqualsTrainingItsMembersTogether() {
    try (Model together = Model.train(CORPUS, QUICK.with("members", 2));
        Model apart = Model.combine(List.of(MODEL, Model.train(CORPUS, QUICK.with("seed", 2))))) {
      assertEquals(together.parse("The dog sleeps.").score(), apart.parse("The dog sleeps.").score());
      assertEquals(CORPUS.size(), apart.describe().number("sentences"));
      assertTrue(apart.fragments(Options.of("root", "VP")).toJson().contains("(VP"));
    }
  }

  @Test
  void aCorpusListsItsRecurringFragments() {
    try (Corpus corpus = Corpus.of("(S (N owls) (V hunt)) (S (N owls) (V sleep))", Options.DEFAULT)) {
      assertTrue(corpus.fragments(Options.DEFAULT).toJson().contains("(ROOT (S (N owls) (V )))"));
    }
  }

  @Test
  void readingWarnsOrNamesThePlace() throws IOException {
    Path path = Files.writeString(folder.resolve("t.mrg"), "(S (N owl))\n(S (NP barn owls) hunt)\n");
    assertFails(InvalidDataException.class, "t.mrg:2", () -> Corpus.read(path));
    List<String> warnings = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    assertEquals(1, Corpus.read(List.of(path), Options.of("skip-bad", true), listener).size());
    assertTrue(warnings.get(0).contains("t.mrg:2"));
  }
}

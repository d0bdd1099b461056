package graft;

import static graft.Samples.MODEL;
import static graft.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ParseTest {
  private static List<String> tokensOf(Tree tree) {
    return tree.tokens().stream().map(Token::text).collect(Collectors.toList());
  }

  @Test
  void aDocumentIsSplitIntoSentences() {
    List<Passage> passages = MODEL.split("🦉 hunts.  Dr. Lee\r\nsleeps!\n\nThe end");
    assertEquals("[🦉 hunts., Dr. Lee\r\nsleeps!, The end]", passages.toString());
    assertEquals(List.of(11, 27), List.of(passages.get(1).begin(), passages.get(1).end()));
    assertEquals(List.of(), MODEL.split(""));
  }

  @Test
  void aTreeCanBeWalked() {
    Tree tree = MODEL.parse("The  dog (Rex) sleeps.");
    assertEquals(tree.toString(), tree.root().toString());
    assertEquals(List.of("The", "dog", "(", "Rex", ")", "sleeps", "."), tokensOf(tree));
    for (Node node : tree.nodes()) {
      node.children().forEach(child -> assertEquals(node, child.parent().orElseThrow()));
      String inside = node.children().stream().map(Node::toString).collect(Collectors.joining(" "));
      assertEquals(node.isTag(), inside.isEmpty());
      assertTrue(node.isTag() || node.toString().equals("(" + node.label() + " " + inside + ")"));
    }
    Node subject = MODEL.parse("The  dog sleeps.").root().children().get(0).children().get(0);
    assertEquals("(NP (DT The) (NN dog))", subject.toString());
    assertEquals("The  dog", subject.text());
    assertEquals("NN", subject.tokens().get(1).tag());
    assertThrows(UnsupportedOperationException.class, () -> tree.nodes().clear());
  }

  @Test
  void offsetsCountChars() {
    Token second = MODEL.parse("🦉 hunts").tokens().get(1);
    assertEquals(List.of(3, 8), List.of(second.begin(), second.end()));
    assertEquals(5, MODEL.parse(Sentence.ofTokens(List.of("é", "𠮷", "x"))).tokens().get(2).begin());
  }

  @Test
  void realUtf8Crosses() {
    Tree tree = MODEL.parse(Sentence.ofTokens(List.of("🦉", "𠮷", "a\0b", "\uD83E")));
    assertEquals(List.of("🦉", "𠮷", "a\0b", "\uFFFD"), tokensOf(tree));
    assertTrue(tree.toString().contains(" 🦉)") && tree.toString().contains(" a\0b)"));
    assertEquals(2, MODEL.parse("\uDD89 hunts").tokens().get(1).begin());
  }

  @Test
  void anEmptySentenceHasAnEmptyTree() {
    Tree tree = MODEL.parse(" ");
    assertEquals("", tree.toString());
    assertThrows(NoSuchElementException.class, tree::root);
    assertEquals(List.of(), MODEL.parseAll(List.of()));
  }

  @Test
  void tagsAreKeptOrNamed() {
    Tree tree = MODEL.parse(Sentence.ofTagged(List.of("The", "dog"), java.util.Arrays.asList(null, "VB")));
    assertEquals("VB", tree.tokens().get(1).tag());
    assertFails(InvalidDataException.class, "'ZZZ'", () -> MODEL.parse(Sentence.ofTagged(List.of("a"), List.of("ZZZ"))));
    assertFails(IllegalArgumentException.class, "0 tags", () -> Sentence.ofTagged(List.of("a"), List.of()));
  }

  @Test
  void aBadSentenceFailsAlone() {
    List<Outcome> outcomes =
        MODEL.parseAll(
            List.of(Sentence.ofTokens(List.of("owls", " ")), Sentence.of("Dogs bark."), Sentence.of("ha ".repeat(5000))));
    assertFails(InvalidDataException.class, "index 1", outcomes.get(0)::tree);
    assertEquals(MODEL.parse("Dogs bark."), outcomes.get(1).tree());
    assertTrue(outcomes.get(1).error().isEmpty());
    assertFails(LimitExceededException.class, "max-length", outcomes.get(2)::trees);
    Options flat = Options.of("too-long", "flat").with("max-length", 1);
    assertEquals(Fallback.TOO_LONG, MODEL.parse(Sentence.of("Dogs bark."), flat).fallback());
  }

  @Test
  void aLargeBatchKeepsItsOrderAndReportsRisingProgress() {
    List<Sentence> sentences = new ArrayList<>();
    for (int i = 0; i < Columns.BATCH + 10; i++) {
      sentences.add(Sentence.of("Take " + i));
    }
    List<Double> fractions = new ArrayList<>();
    List<Outcome> outcomes =
        MODEL.parseAll(
            sentences,
            Options.of("threads", 2),
            new Listener() {
              @Override
              public void progress(String stage, double fraction) {
                fractions.add(fraction);
              }
            });
    for (int i = 0; i < sentences.size(); i++) {
      assertEquals("Take " + i, outcomes.get(i).tree().text());
    }
    assertEquals(fractions.stream().sorted().collect(Collectors.toList()), fractions);
    assertEquals(1, Collections.max(fractions));
  }

  @Test
  void kBestTreesAreDistinctAndRanked() {
    Sentence sentence = Sentence.of("She saw the man with the dog.");
    List<Tree> trees = MODEL.kBest(sentence, 3);
    assertEquals(3, Set.copyOf(trees).size());
    assertEquals(MODEL.parse(sentence), trees.get(0));
    assertTrue(trees.get(0).score() >= trees.get(2).score());
    assertTrue(MODEL.logProbability(trees.get(0)) < MODEL.logProbability(sentence, Options.DEFAULT));
  }

  @Test
  void aDerivationComesOnRequest() {
    assertTrue(MODEL.parse("Dogs bark.").root().fragment().isEmpty());
    Tree tree = MODEL.parse(Sentence.of("Dogs bark."), Options.of("derivation", true));
    assertTrue(tree.fragments().get(tree.root().fragment().orElseThrow()).startsWith("(ROOT"));
    assertEquals(0, tree.root().subsymbol().orElseThrow());
  }
}

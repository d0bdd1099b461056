package graft;

import static graft.Samples.CORPUS;
import static graft.Samples.MODEL;
import static graft.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BeyondTheTreeTest {
  private static final Sentence FOX = Sentence.of("The dog saw a fox in the garden.");
  private static final Path INPUTS = Path.of("../../tests/fuzz/inputs");

  @Test
  void nodesHaveHeadsAndConfidence() {
    Tree tree = MODEL.parse(FOX);
    Node clause = tree.root().children().get(0);
    assertEquals("saw VP", clause.headToken() + " " + clause.headChild().orElseThrow().label());
    assertEquals(clause.tokens(), tree.tokens().subList(clause.firstToken(), clause.endToken()));
    assertEquals("dog", tree.tokens().get(0).head().orElseThrow().text());
    assertEquals(Optional.empty(), clause.headToken().head());
    assertTrue(clause.confidence() > 0.9 && clause.confidence() <= 1 && tree.logProbability() < -10);
    assertTrue(tree.draw("svg").contains("<title>confidence"));
    assertTrue(Double.isNaN(CORPUS.get(0).root().confidence()));
  }

  @Test
  void constraintsBindTheParse() {
    assertEquals("a fox in the garden", MODEL.parse(FOX.require(3, 8, "NP")).find("NP < PP").get(0).text());
    assertEquals(List.of(), MODEL.parse(FOX.forbid(3, 8)).find("NP < PP"));
    assertFails(InvalidDataException.class, "impossible", () -> MODEL.parse(FOX.require(0, 3).require(2, 5)));
    assertFails(IllegalArgumentException.class, "no span", () -> FOX.forbid(-1, 2));
    assertFails(IllegalArgumentException.class, "byte 4", () -> CORPUS.query("NP <"));
  }

  @Test
  void generatedSentencesAreATreebank() {
    try (Corpus made = MODEL.generate(Options.of("count", 5))) {
      assertEquals(5, made.query("ROOT").number("count"));
      assertEquals(1, made.compare(made, made, Options.DEFAULT, Listener.NONE).number("p_value"));
    }
  }

  @Test
  void dependenciesSurviveTheWayBackToACorpus() throws IOException {
    try (Corpus gold = Corpus.read(INPUTS.resolve("conllu/owls.conllu"));
        Corpus copy = Corpus.of(gold.trees())) {
      assertEquals("nsubj", copy.get(0).tokens().get(0).relation());
      assertEquals(100, gold.evaluate(copy).number("las"));
    }
  }

  @Test
  void anAnalysisHasItsFStructureOrItsSituation() throws IOException {
    try (Corpus kim = Corpus.read(INPUTS.resolve("json/kim.jsonl"));
        Model lfg = Model.train(kim, Options.of("method", "lfg-dop"));
        Model learner = Model.load(Path.of("../../tests/released/constructions.graft"))) {
      assertTrue(lfg.parse("Kim fell").fStructure().orElseThrow().contains("fall<SUBJ>"));
      var item = Sentence.of("{\"text\": \"you\", \"situations\": [{\"features\": [\"act\"]}]}");
      Tree tree = learner.parse(item, Options.of("input", "json"));
      assertEquals("you 0", tree.text() + " " + tree.situation().orElseThrow());
    }
  }
}

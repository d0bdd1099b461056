package graft;

import static graft.Samples.CORPUS;
import static graft.Samples.MODEL;
import static graft.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListenerTest {
  private static final Options TEXT = Options.of("input", "text");
  private static final Sentence THREE = Sentence.of("Owls hunt. Mice hide. Dogs bark.");
  private static final List<Sentence> MIXED = List.of(Sentence.of("Owls hunt."), THREE, Sentence.of("Dogs bark."));

  @Test
  void everyCallThatTakesAListenerAlsoComesWithoutOne() throws NoSuchMethodException {
    for (Class<?> owner : List.of(Corpus.class, Model.class)) {
      for (Method method : owner.getMethods()) {
        List<Class<?>> parameters = new ArrayList<>(Arrays.asList(method.getParameterTypes()));
        if (parameters.remove(Listener.class)) {
          Method without = owner.getMethod(method.getName(), parameters.toArray(Class<?>[]::new));
          assertEquals(method.getReturnType(), without.getReturnType());
        }
      }
    }
  }

  @Test
  void aNullListenerHearsNothing() {
    assertEquals(MODEL.parse("Dogs bark."), MODEL.parseAll(MIXED, Options.DEFAULT, null).get(2).tree());
    assertEquals(100, CORPUS.evaluate(CORPUS, Options.DEFAULT, null).number("f1"));
  }

  @Test
  void aCheckedExceptionFromAListenerReachesTheCaller() {
    Listener asInKotlin =
        new Listener() {
          @Override
          public void progress(String stage, double fraction) {
            ListenerTest.<RuntimeException>raise(new IOException("enough"));
          }
        };
    assertFails(IOException.class, "enough", () -> Model.train(CORPUS, null, Samples.QUICK, asInKotlin));
  }

  @Test
  void runningTextIsAWarningForAListener() {
    List<String> warnings = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    assertEquals(MODEL.parse(THREE), MODEL.parseAll(MIXED, TEXT, listener).get(1).tree());
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("index 1 has 3 sentences"));
  }

  @Test
  void runningTextIsAnErrorWhereNoneListens() {
    List<Outcome> outcomes = MODEL.parseAll(MIXED, TEXT);
    assertFails(InvalidDataException.class, "index 1 has 3 sentences", outcomes.get(1)::tree);
    assertEquals(MODEL.parse("Dogs bark."), outcomes.get(2).tree());
    assertFails(InvalidDataException.class, "split", () -> MODEL.parse(THREE, TEXT));
    assertFails(InvalidDataException.class, "split", () -> MODEL.logProbability(THREE, TEXT));
  }

  @SuppressWarnings("unchecked")
  private static <E extends Throwable> void raise(Throwable failure) throws E {
    throw (E) failure;
  }
}

import graft.Corpus;
import graft.Model;
import graft.Options;
import graft.Report;
import graft.Sentence;
import graft.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes each answer to a file, for test_agreement.py to hold against the command's. */
final class Answers {
  private static Corpus read(Options options, String... names) throws IOException {
    return Corpus.read(Stream.of(names).map(Path::of).collect(Collectors.toList()), options);
  }

  private static void write(String name, Object answer) throws IOException {
    Files.writeString(Path.of(name), answer.toString());
  }

  public static void main(String[] arguments) throws IOException {
    Corpus gold = read(Options.DEFAULT, "gold.mrg");
    write("brackets", gold.trees().stream().map(tree -> tree + "\n").collect(Collectors.joining()));
    write("functions", read(Options.of("function-tags", "keep"), "gold.mrg").write("json"));
    write("conllu", read(Options.DEFAULT, "arcs.conllu").write("conllu"));

    Options written = Options.of("trees", "written");
    Report found = read(written, "gold.mrg").query("NP-SBJ");
    var matches = new StringBuilder();
    for (int match = 0; match < found.number("count"); match++) {
      for (String key : new String[] {"tree", "node", "end_token"}) {
        matches.append((int) found.number("matches." + match + "." + key)).append(key.equals("end_token") ? '\n' : ' ');
      }
    }
    write("matches", matches);
    write("picture", read(written, "gold.mrg", "arcs.conllu").draw("text", Options.DEFAULT));

    Corpus test = read(Options.of("trees", "parses"), "test.mrg");
    Options evalb = Options.of("trees", "evalb").with("evalb", "evalb.prm");
    write("scores", gold.evaluate(test));
    write("evalb", read(evalb, "gold.mrg").evaluate(read(evalb, "test.mrg"), evalb));
    write("comparison", gold.compare(test, gold));

    Model model = Model.load(Path.of("model.graft"));
    var probabilities = new StringBuilder().append(model.logProbability(Sentence.of("Owls hunt."), Options.DEFAULT));
    for (Tree tree : gold.trees()) {
      probabilities.append(' ').append(model.logProbability(tree));
    }
    write("probabilities", probabilities);
  }
}

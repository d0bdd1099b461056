import static java.nio.charset.StandardCharsets.UTF_8;

import graft.Model;
import graft.Options;
import graft.Sentence;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** See bench/throughput.py. */
final class Throughput {
  private static final Options TOKENS = Options.of("input", "tokens");

  private static List<String> parse(Model model, List<String> lines) {
    return lines.stream().map(line -> model.parse(Sentence.of(line), TOKENS).toString()).collect(Collectors.toList());
  }

  public static void main(String[] arguments) throws IOException {
    var out = new PrintStream(System.out, true, UTF_8);
    List<String> lines = Files.readAllLines(Path.of(arguments[1]));
    try (Model model = Model.load(Path.of(arguments[0]))) {
      parse(model, lines).forEach(out::println);
      for (int pass = Integer.parseInt(arguments[2]); pass > 0; pass--) {
        long start = System.nanoTime();
        parse(model, lines);
        out.println((System.nanoTime() - start) / 1e9);
      }
    }
  }
}

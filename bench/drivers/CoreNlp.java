import edu.stanford.nlp.ling.TaggedWord;
import edu.stanford.nlp.ling.Word;
import edu.stanford.nlp.parser.lexparser.EnglishTreebankParserParams;
import edu.stanford.nlp.parser.shiftreduce.ShiftReduceParser;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import edu.stanford.nlp.trees.HeadFinder;
import edu.stanford.nlp.trees.ModCollinsHeadFinder;
import edu.stanford.nlp.trees.Tree;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Tags and parses each line of tokens with CoreNLP, given a tagger and a shift-reduce model. */
public final class CoreNlp {
  private CoreNlp() {}

  /** The English settings with a default head rule, without which CRAFT's own labels are refused. */
  public static final class Params extends EnglishTreebankParserParams {
    private static final long serialVersionUID = 1;

    @Override
    public HeadFinder headFinder() {
      return new Heads();
    }
  }

  private static final class Heads extends ModCollinsHeadFinder {
    private static final long serialVersionUID = 1;

    Heads() {
      defaultRule = new String[] {"left"};
    }
  }

  public static void main(String[] arguments) throws IOException {
    MaxentTagger tagger = new MaxentTagger(arguments[0]);
    ShiftReduceParser parser = ShiftReduceParser.loadModel(arguments[1]);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintStream output = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    for (String line; (line = input.readLine()) != null; ) {
      String[] tokens = line.split(" ");
      List<Word> words = new ArrayList<>();
      // Its treebank reader has turned these into real brackets.
      for (String token : tokens) words.add(new Word(token.replace("-LRB-", "(").replace("-RRB-", ")")));
      List<TaggedWord> tagged = tagger.tagSentence(words);
      Tree tree = parser.parse(tagged);
      List<Tree> leaves = tree.getLeaves();
      for (int i = 0; i < leaves.size(); i++) leaves.get(i).setValue(tokens[i]);
      output.println(tree);
    }
  }
}

package graft.spark;

import graft.Corpus;
import graft.Options;
import java.io.Serializable;
import java.util.List;

/** A corpus as text, with the options that read it back as it was. */
final class SharedCorpus implements Serializable {
  private static final long serialVersionUID = 1;

  private final String text;
  private final Options reading;

  private SharedCorpus(String text, Options reading) {
    this.text = text;
    // The driver has read these trees already, so the limits on reading must not refuse them now.
    this.reading = reading.with("max-depth", 1_000_000).with("max-input-mb", 1023);
  }

  /** The format {@code exact} holds every layer, but only CoNLL-U holds both of a word's tags, which dependencies use. */
  static SharedCorpus of(Corpus corpus) {
    var exact = new SharedCorpus(corpus.write("exact"), Options.of("trees", "exact"));
    if (!exact.text.contains("\"relation\":")) {
      return exact;
    }
    String conllu = corpus.write("conllu");
    Options asConllu = Options.of("format", "conllu");
    for (SharedCorpus candidate :
        List.of(exact, new SharedCorpus(conllu, asConllu), new SharedCorpus(conllu, asConllu.with("conllu-tags", "xpos")))) {
      try (Corpus copy = candidate.read()) {
        if (copy.write("conllu").equals(conllu) && copy.write("exact").equals(exact.text)) {
          return candidate;
        }
      }
    }
    return exact;
  }

  Corpus read() {
    return Corpus.of(text, reading);
  }
}

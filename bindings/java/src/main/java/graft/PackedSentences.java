package graft;

import java.io.ByteArrayOutputStream;
import java.util.List;

/** Writes the packed sentences that graft.h describes. */
final class PackedSentences extends ByteArrayOutputStream {
  private static final int MOST_BYTES = 2_000_000_000;

  /** In the order of {@code graft_record}. */
  private enum Kind {
    TEXT,
    TOKENS,
    TOKEN,
    TAG,
    REQUIRE,
    FORBID
  }

  private PackedSentences() {}

  static byte[] of(List<Sentence> sentences) {
    var packed = new PackedSentences();
    sentences.forEach(packed::addSentence);
    return packed.toByteArray();
  }

  private void addSentence(Sentence sentence) {
    if (sentence.form == Sentence.Form.TEXT) {
      addRecord(Kind.TEXT, sentence.strings.get(0));
    } else {
      addRecord(Kind.TOKENS, "");
      for (int i = 0; i < sentence.strings.size(); i++) {
        addRecord(sentence.form == Sentence.Form.TAGGED && i % 2 == 1 ? Kind.TAG : Kind.TOKEN, sentence.strings.get(i));
      }
    }
    for (Sentence.Constraint span : sentence.constraints) {
      addRecord(span.isRequired ? Kind.REQUIRE : Kind.FORBID, span.label, span.begin, span.end);
    }
  }

  /** The record's content is the numbers and then the text. */
  private void addRecord(Kind kind, String text, int... numbers) {
    byte[] bytes = Utf8.encode(text);
    if ((long) count + bytes.length > MOST_BYTES) {
      throw new LimitExceededException("the sentences of a batch hold more than 2 GB of text");
    }
    addNumber(kind.ordinal());
    addNumber(Integer.BYTES * numbers.length + bytes.length);
    for (int number : numbers) {
      addNumber(number);
    }
    writeBytes(bytes);
  }

  private void addNumber(int number) {
    writeBytes(new byte[] {(byte) number, (byte) (number >> 8), (byte) (number >> 16), (byte) (number >> 24)});
  }
}

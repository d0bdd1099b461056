package graft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Writes and reads the streams that packing.h describes. */
final class Packing {
  static final int UTF16 = 1;

  /** How many sentences or trees cross at a time, which keeps a stream far below an array's limit. */
  static final int BATCH = 4096;

  private static final int MOST_BYTES = 2_000_000_000;

  private final ByteBuffer stream;

  Packing(byte[] bytes) {
    stream = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  static byte[] pack(List<Sentence> sentences) {
    var stream = new Writer();
    for (Sentence sentence : sentences) {
      stream.number(sentence.form.ordinal()).number(sentence.strings.size());
      sentence.strings.forEach(stream::string);
      stream.number(sentence.constraints.size());
      for (Sentence.Constraint span : sentence.constraints) {
        stream.number(span.isRequired ? 1 : 0).number(span.begin).number(span.end).string(span.label);
      }
    }
    return stream.toByteArray();
  }

  private static final class Writer extends ByteArrayOutputStream {
    private final ByteBuffer scratch = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.nativeOrder());

    Writer number(int number) {
      writeBytes(scratch.putInt(0, number).array());
      return this;
    }

    void string(String string) {
      byte[] bytes = Utf8.encode(string);
      if ((long) count + bytes.length > MOST_BYTES) {
        throw new LimitExceededException("the sentences of a batch hold more than 2 GB of text");
      }
      number(bytes.length).writeBytes(bytes);
      write(0);
    }
  }

  boolean hasMore() {
    return stream.hasRemaining();
  }

  int number() {
    return stream.getInt();
  }

  double real() {
    return stream.getDouble();
  }

  String string() {
    int length = number();
    int begin = stream.position();
    stream.position(begin + length + 1);
    return new String(stream.array(), begin, length, UTF_8);
  }

  <T> List<T> list(IntFunction<T> item) {
    int count = number();
    List<T> items = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      items.add(item.apply(index));
    }
    return Collections.unmodifiableList(items);
  }

  List<Tree> trees() {
    return list(index -> new Tree(this));
  }
}

package graft;

import static java.nio.charset.StandardCharsets.UTF_8;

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

  private final ByteBuffer stream;

  Packing(byte[] bytes) {
    stream = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  static byte[] pack(List<Sentence> sentences) {
    List<byte[]> strings = new ArrayList<>();
    long size = 2L * Integer.BYTES * sentences.size();
    for (Sentence sentence : sentences) {
      for (String string : sentence.strings) {
        byte[] bytes = Utf8.encode(string);
        strings.add(bytes);
        size += Integer.BYTES + bytes.length + 1;
      }
    }
    if (size > Integer.MAX_VALUE - Long.BYTES) {
      throw new LimitExceededException("the sentences of a batch hold more than 2 GB of text");
    }
    ByteBuffer stream = new Packing(new byte[(int) size]).stream;
    var next = strings.iterator();
    for (Sentence sentence : sentences) {
      stream.putInt(sentence.form.ordinal()).putInt(sentence.strings.size());
      for (int i = 0; i < sentence.strings.size(); i++) {
        byte[] bytes = next.next();
        stream.putInt(bytes.length).put(bytes).put((byte) 0);
      }
    }
    return stream.array();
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

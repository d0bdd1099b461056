package graft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;

/** Text and paths as the C API takes them. */
final class Utf8 {
  private Utf8() {}

  /** A lone surrogate becomes U+FFFD, which is also one {@code char}, so offsets still fit the original. */
  static byte[] encode(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        int[] points = text.codePoints().map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c).toArray();
        return new String(points, 0, points.length).getBytes(UTF_8);
      }
    }
    return text.getBytes(UTF_8);
  }

  static String requireNoNul(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException("'" + text.replace("\0", "\\0") + "' holds a NUL");
    }
    return text;
  }

  static byte[] terminated(String text) {
    return encode(requireNoNul(text) + '\0');
  }

  static boolean isNative(Path path) {
    return path.getFileSystem() == FileSystems.getDefault();
  }

  /** Only a path's URI gives the bytes of its name, whatever the locale. */
  static byte[] terminated(Path path) {
    String escaped = path.toUri().getRawPath();
    var bytes = new ByteArrayOutputStream();
    for (int i = 0; i < escaped.length(); i++) {
      if (escaped.charAt(i) == '%') {
        bytes.write(Integer.parseInt(escaped, i + 1, i + 3, 16));
        i += 2;
      } else {
        bytes.write(escaped.charAt(i));
      }
    }
    bytes.write(0);
    return bytes.toByteArray();
  }
}

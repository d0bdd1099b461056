package graft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Loads the native code, from the jar unless a property says otherwise. */
final class NativeLibrary {
  private static final String LIBRARY_PROPERTY = "graft.native.library";
  private static final String FOLDER_PROPERTY = "graft.native.dir";

  private static volatile boolean loaded;

  private NativeLibrary() {}

  // Not a static initialiser, whose second failure would be a NoClassDefFoundError with no cause.
  static void require() {
    if (loaded) {
      return;
    }
    synchronized (NativeLibrary.class) {
      if (!loaded) {
        load();
        loaded = true;
      }
    }
  }

  private static void load() {
    String library = System.getProperty(LIBRARY_PROPERTY);
    var reasons = new StringBuilder();
    Throwable first = null;
    for (String place : library == null ? folders() : List.of(library)) {
      try {
        if (library == null) {
          loadFromJar(Path.of(place));
        } else {
          System.load(Path.of(library).toAbsolutePath().toString());
        }
        return;
      } catch (IOException | InvalidPathException | SecurityException | UnsatisfiedLinkError cause) {
        reasons.append(place).append(": ").append(cause).append("; ");
        first = first == null ? cause : first;
      }
    }
    var failure =
        new GraftException(
            "cannot load Graft's native library: " + reasons + "set " + FOLDER_PROPERTY
                + " to a folder that allows writing and executing, or " + LIBRARY_PROPERTY + " to the library");
    failure.initCause(first);
    throw failure;
  }

  private static List<String> folders() {
    String chosen = System.getProperty(FOLDER_PROPERTY);
    return chosen != null
        ? List.of(chosen)
        : List.of(System.getProperty("java.io.tmpdir"), "/var/tmp", System.getProperty("user.home"), "/dev/shm");
  }

  // Each class loader needs a file of its own. Linux keeps a loaded library after its file has gone.
  private static void loadFromJar(Path parent) throws IOException {
    String[] names;
    try (InputStream index = resource("index")) {
      names = new String(index.readAllBytes(), UTF_8).split("\n");
    }
    Path folder = Files.createTempDirectory(parent, "graft-").toAbsolutePath();
    try {
      for (String name : names) {
        try (InputStream library = resource(name)) {
          Files.copy(library, folder.resolve(name));
        }
      }
      System.load(folder.resolve("libgraft_jni.so").toString());
    } finally {
      for (String name : names) {
        folder.resolve(name).toFile().delete();
      }
      folder.toFile().delete();
    }
  }

  private static InputStream resource(String name) {
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    String platform = System.getProperty("os.name").replace("Linux", "linux") + "-" + processor;
    InputStream stream = NativeLibrary.class.getResourceAsStream("native/" + platform + "/" + name);
    if (stream == null) {
      throw new GraftException(
          "this jar has no native library for " + platform + "; build one there, or set " + LIBRARY_PROPERTY);
    }
    return stream;
  }
}

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Takes the jar and a model, and parses in two class loaders that are alive at once. */
final class Hosts {
  public static void main(String[] arguments) throws Exception {
    URL[] jar = {Path.of(arguments[0]).toUri().toURL()};
    try (var first = new URLClassLoader(jar, null);
        var second = new URLClassLoader(jar, null)) {
      for (ClassLoader loader : new ClassLoader[] {first, second, first}) {
        Class<?> type = loader.loadClass("graft.Model");
        Object model = type.getMethod("load", Path.class).invoke(null, Path.of(arguments[1]));
        System.out.println(type.getMethod("parse", String.class).invoke(model, "Owls hunt."));
      }
    }
  }
}

package graft;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Settings, with the keys and values that the command line's {@code --set} takes. Each call reads the keys that
 * concern it, so one set can serve many.
 *
 * <pre>{@code
 * Options options = Options.of("method", "latent").with("threads", 4);
 * }</pre>
 */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1;

  /** Every option at its default. */
  public static final Options DEFAULT = new Options(new TreeMap<>());

  private final TreeMap<String, String> values;

  private Options(TreeMap<String, String> values) {
    this.values = values;
  }

  /** The defaults with one option set, as by {@link #with}. */
  public static Options of(String key, Object value) {
    return DEFAULT.with(key, value);
  }

  /** The defaults with all these set, as by {@link #with}. */
  public static Options of(Map<String, ?> values) {
    Options options = DEFAULT;
    for (Map.Entry<String, ?> entry : values.entrySet()) {
      options = options.with(entry.getKey(), entry.getValue());
    }
    return options;
  }

  /**
   * A copy with {@code key} set to {@code value.toString()}.
   *
   * @throws InvalidOptionException naming the nearest key or value that is valid
   */
  public Options with(String key, Object value) {
    var changed = new Options(new TreeMap<>(values));
    changed.values.put(key, value.toString());
    Api.graft_options_free(changed.toNative());
    return changed;
  }

  /** The value that was set, or else the default. */
  public String get(String key) {
    long options = toNative();
    try {
      return Results.text(value -> Api.graft_options_get(options, Utf8.terminated(key), value));
    } finally {
      Api.graft_options_free(options);
    }
  }

  /** The options that were set. */
  public SortedMap<String, String> asMap() {
    return Collections.unmodifiableSortedMap(values);
  }

  /** The caller frees it. */
  long toNative() {
    long options = Results.number(Api::graft_options_new);
    try {
      values.forEach((key, value) -> Api.graft_options_set(options, Utf8.terminated(key), Utf8.terminated(value)));
      return options;
    } catch (RuntimeException failure) {
      Api.graft_options_free(options);
      throw failure;
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Options && values.equals(((Options) other).values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}

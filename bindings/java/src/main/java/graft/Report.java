package graft;

import java.util.function.Consumer;

/** Scores, matches, or facts about a model. */
public final class Report {
  private final Handle handle;

  Report(Consumer<long[]> make) {
    handle = new Handle("report", make, Api::graft_report_free);
  }

  /** The number at a path of JSON keys and indices with dots between them, such as {@code f1} or {@code short.recall}. */
  public double number(String path) {
    try (var report = handle.use()) {
      return Results.real(number -> Api.graft_report_number(report.address, Utf8.terminated(path), number));
    }
  }

  /** The whole report as one JSON object. */
  public String toJson() {
    return write("json");
  }

  /** The report for people. Its layout may change. */
  @Override
  public String toString() {
    return write("text");
  }

  private String write(String format) {
    try (var report = handle.use()) {
      return Results.text(text -> Api.graft_report_write(report.address, Utf8.terminated(format), text));
    }
  }
}

package graft;

import java.util.List;
import java.util.Optional;

/** What became of one sentence of a batch: its trees, or why it has none. */
public final class Outcome {
  private final int status;
  private final String message;
  private final List<Tree> trees;

  Outcome(Columns row) {
    status = row.integer(Column.SENTENCE_STATUS);
    message = row.text(Column.SENTENCE_MESSAGE);
    trees = Columns.list(row.integer(Column.SENTENCE_TREE_COUNT), rank -> new Tree(row));
  }

  /** A sentence that was refused as invalid data before the parse. */
  Outcome(String refusal) {
    status = GraftException.INVALID_DATA;
    message = refusal;
    trees = List.of();
  }

  /** Empty if the sentence was parsed. */
  public Optional<RuntimeException> error() {
    return status == 0 ? Optional.empty() : Optional.of(GraftException.of(status, message));
  }

  /** The best tree. Throws the {@link #error} if there is one. */
  public Tree tree() {
    return trees().get(0);
  }

  /** As many distinct trees as the option {@code kbest} allows, best first. Throws the {@link #error}. */
  public List<Tree> trees() {
    if (status != 0) {
      throw GraftException.of(status, message);
    }
    return trees;
  }

  @Override
  public String toString() {
    return status == 0 ? tree().toString() : message;
  }
}

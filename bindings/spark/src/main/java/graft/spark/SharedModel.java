package graft.spark;

import graft.Model;
import java.io.Serializable;

/**
 * A model's file, to broadcast. An executor keeps one copy of a broadcast value, so it loads the model once, and
 * frees it when Spark drops that copy.
 */
final class SharedModel implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] file;
  private transient Model model;

  SharedModel(byte[] file) {
    this.file = file;
  }

  synchronized Model get() {
    if (model == null) {
      model = Model.load(file);
    }
    return model;
  }
}

package org.insula.io;

import java.util.List;
import org.insula.core.Feature;

/** Receives the features of one layer, and keeps the ledger: each ends here exactly once. */
public interface LayerSink {
  /** Takes a feature as it was written. */
  default void keep(Feature feature) {
    add(feature, List.of());
  }

  /** Takes a feature. Each repair is a sentence that says what was wrong and what was done. */
  void add(Feature feature, List<String> repairs);

  /** Notes a feature that could not be used, with a sentence that says where it is and why. */
  void reject(String id, String reason);

  /** As {@link #reject(String, String)}, with a point of the feature in the layer's coordinates. */
  void reject(String id, String reason, double x, double y);
}

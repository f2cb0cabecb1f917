package org.insula.store;

/**
 * A source feature that was not kept as it was written.
 *
 * @param source an index into the city's sources
 * @param x where it is in the city's frame; NaN if that is unknown
 */
public record LedgerEntry(
    int source, String id, Outcome outcome, String reason, double x, double y) {
  /** What became of it. */
  public enum Outcome {
    REPAIRED,
    REJECTED
  }
}

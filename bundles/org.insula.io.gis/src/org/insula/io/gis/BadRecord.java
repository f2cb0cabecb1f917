package org.insula.io.gis;

/** One record cannot be used, though the rest of its file can. The message is the cause. */
final class BadRecord extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadRecord(String cause) {
    super(cause);
  }
}

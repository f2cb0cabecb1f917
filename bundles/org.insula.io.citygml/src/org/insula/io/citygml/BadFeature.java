package org.insula.io.citygml;

/** Ends the reading of one feature, and of no other. Its message is the cause, in lower case. */
final class BadFeature extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadFeature(String cause) {
    super(cause);
  }
}

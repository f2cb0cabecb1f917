package org.insula.core;

import org.jspecify.annotations.Nullable;

/** A fault that the user can mend. Its message names the file, the place and the cause. */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }

  public Refusal(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

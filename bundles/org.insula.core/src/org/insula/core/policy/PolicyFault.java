package org.insula.core.policy;

import org.insula.core.Numbers;
import org.insula.core.Refusal;

/** A value that a policy cannot have. */
public final class PolicyFault extends Refusal {
  private static final long serialVersionUID = 1;

  private final String field;

  public PolicyFault(String field, String message) {
    super(message);
    this.field = field;
  }

  /** Returns the path of the value in a policy file, such as {@code lod.ranges}. */
  public String field() {
    return field;
  }

  static void requireWithin(String field, String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new PolicyFault(
          field,
          "%s must be from %s to %s, not %s."
              .formatted(what, Numbers.plain(least), Numbers.plain(most), Numbers.plain(value)));
    }
  }
}

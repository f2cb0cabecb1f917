package org.insula.cli;

/** Drops the digits that mean nothing from printed numbers. */
final class Rounding {
  private Rounding() {}

  /** To the millimetre. Adding zero turns -0 into 0. */
  static double metres(double value) {
    return Math.rint(value * 1e3) / 1e3 + 0.0;
  }

  /** To about a millimetre. */
  static double degrees(double value) {
    return Math.rint(value * 1e8) / 1e8 + 0.0;
  }

  /** To four decimals, for times and shares. */
  static double figure(double value) {
    return Math.rint(value * 1e4) / 1e4;
  }
}

package org.insula.urban.generate;

/** The character of a quarter, and how its streets are laid out. */
enum District {
  OLD_TOWN(4600, 0.2, 6),
  TERRACES(8200, 0.05, 8),
  DOWNTOWN(6500, 0, 11),
  SUBURB(9500, 0.07, 6),
  INDUSTRY(24_000, 0.02, 9),
  COUNTRY(26_000, 0.08, 0),
  PARK(Double.POSITIVE_INFINITY, 0, 0);

  /** Land is divided until it is smaller than this. */
  final double blockSquareMetres;

  /** How far a street may turn from the square. */
  final double skewRadians;

  final double streetMetres;

  District(double blockSquareMetres, double skewRadians, double streetMetres) {
    this.blockSquareMetres = blockSquareMetres;
    this.skewRadians = skewRadians;
    this.streetMetres = streetMetres;
  }
}

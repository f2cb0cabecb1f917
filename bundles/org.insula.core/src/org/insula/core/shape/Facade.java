package org.insula.core.shape;

/** The pattern on an extrusion's walls. */
public enum Facade {
  /** Chosen from the building's size. */
  AUTO,
  /** No windows. */
  BLANK,
  HOUSE,
  APARTMENTS,
  OFFICE,
  GLASS,
  INDUSTRIAL,
  MONUMENT
}

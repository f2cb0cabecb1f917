package org.insula.core.shape;

/** What a piece of ground is covered with. Where two overlap, the later one shows. */
public enum Cover {
  GROUND,
  FIELD,
  SAND,
  GRASS,
  WOOD,
  PITCH,
  PAVING,
  WATER,
  PATH,
  RAIL,
  ROAD
}

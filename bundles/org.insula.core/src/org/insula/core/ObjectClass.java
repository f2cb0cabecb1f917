package org.insula.core;

/** What an object is, whatever format it came from. */
public enum ObjectClass {
  BUILDING,
  STREET,
  RAILWAY,
  WATER,
  GREEN,
  TREE,
  BRIDGE,
  TUNNEL,
  FURNITURE,
  LAND,
  RELIEF,
  UTILITY,
  GROUP,
  OTHER
}

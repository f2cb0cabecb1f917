package org.insula.meshing;

import java.util.List;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;

/**
 * The colours of an object whose source gives none. They follow from its id, so they vary along a
 * street and never change.
 *
 * @param top the height of its tallest extrusion, by which all of its parts get one facade
 */
record Palette(long seed, double top) {
  static final int CONCRETE = 0xFFB4B0A8;
  static final int OPEN_LAND = 0xFF9DAB7C;
  static final int BARK = 0xFF6B5440;
  static final int COPPER = 0xFF74AC98;
  private static final int METAL = 0xFF5C6368;

  private static final int[] WALLS = {
    0xF0E6D2, 0xEAD9B8, 0xF3EEE4, 0xE6CFA3, 0xE2C4AC, 0xDCD5C8, 0xEFDFC4, 0xD9B99B, 0xD5D9D6,
    0xEBD3C4
  };
  private static final int[] OFFICE_WALLS = {0xDAD7D0, 0xCDD1D4, 0xE3DBCB, 0xC9BBA8};
  private static final int[] GLASS_WALLS = {0xA9C4D6, 0xB4CCCE, 0x9DB2C8, 0xC5CED4};
  private static final int[] TILES = {0xB5623F, 0xA9573B, 0xC0724B, 0x9C5540, 0xB86C50, 0x666C76};
  private static final int[] SLABS = {0x8F8D89, 0x7E8288, 0x9D9890, 0x888A86};
  private static final int[] LEAVES = {0x55853F, 0x47773C, 0x659147, 0x50803A, 0x739A4B};

  static Palette of(Feature feature) {
    return new Palette(feature.id().hashCode(), topOf(List.of(feature)));
  }

  static int of(Cover cover) {
    return 0xFF000000
        | switch (cover) {
          case GROUND -> 0xBFB9A8;
          case FIELD -> 0xBFBE88;
          case SAND -> 0xE0D2A4;
          case GRASS -> 0x8FB069;
          case WOOD -> 0x628C52;
          case PITCH -> 0x74A878;
          case PAVING -> 0xB5B0A8;
          case WATER -> 0x5A8FB0;
          case PATH -> 0xD0C6B2;
          case RAIL -> 0x82786F;
          case ROAD -> 0x6C6E73;
        };
  }

  /** Returns a number from 0 up to 1 that is fixed for this object and this purpose. */
  double chance(int purpose) {
    long mixed = (seed * 31 + purpose) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 31) * 0xBF58476D1CE4E5B9L;
    return (mixed >>> 11) * 0x1p-53;
  }

  int wall(Facade facade) {
    return switch (facade) {
      case GLASS -> pick(GLASS_WALLS, 1);
      case OFFICE, INDUSTRIAL -> pick(OFFICE_WALLS, 1);
      default -> pick(WALLS, 1);
    };
  }

  int tiles() {
    return pick(TILES, 2);
  }

  int slab() {
    return pick(SLABS, 2);
  }

  int leaves() {
    return pick(LEAVES, 3);
  }

  /** Returns the colour of a face by its semantic type, which may be empty. */
  int surface(ObjectClass objectClass, String type) {
    return switch (type) {
      case "RoofSurface" -> tiles();
      case "Window", "WindowSurface" -> 0xFF566B7E;
      case "Door", "DoorSurface" -> BARK;
      case "GroundSurface", "OuterFloorSurface", "FloorSurface" -> slab();
      case "AuxiliaryTrafficArea" -> of(Cover.PAVING);
      default -> body(objectClass);
    };
  }

  int body(ObjectClass objectClass) {
    return switch (objectClass) {
      case BUILDING -> wall(Facade.HOUSE);
      case STREET -> of(Cover.ROAD);
      case RAILWAY -> of(Cover.RAIL);
      case WATER -> of(Cover.WATER);
      case GREEN -> of(Cover.GRASS);
      case TREE -> leaves();
      case LAND -> of(Cover.GROUND);
      case RELIEF -> OPEN_LAND;
      case FURNITURE, UTILITY -> METAL;
      case BRIDGE, TUNNEL, GROUP, OTHER -> CONCRETE;
    };
  }

  private int pick(int[] colours, int purpose) {
    return 0xFF000000 | colours[(int) (chance(purpose) * colours.length)];
  }

  private static double topOf(List<Feature> features) {
    double top = 0;
    for (Feature feature : features) {
      top = Math.max(top, topOf(feature.parts()));
      if (feature.shape() instanceof Extrusion extrusion) {
        top = Math.max(top, extrusion.heights().height());
      }
    }
    return top;
  }
}

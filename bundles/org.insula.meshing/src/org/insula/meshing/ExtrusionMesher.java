package org.insula.meshing;

import java.util.ArrayList;
import java.util.List;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Material;
import org.insula.core.shape.WallImage;

/**
 * Meshes an extrusion: walls with whole windows up to the eaves, a roof, and a floor if it is
 * aloft.
 */
final class ExtrusionMesher {
  private static final double LOWEST_STOREY_METRES = 2.4;
  private static final int WHITE = 0xFFFFFFFF;

  private final Extrusion extrusion;
  private final ObjectClass objectClass;
  private final Palette palette;

  ExtrusionMesher(Extrusion extrusion, ObjectClass objectClass, Palette palette) {
    this.extrusion = extrusion;
    this.objectClass = objectClass;
    this.palette = palette;
  }

  void add(MeshBuilder mesh) {
    Heights heights = extrusion.heights();
    double bottom = heights.base() + heights.minHeight();
    double top = Math.max(bottom, heights.base() + heights.height());
    for (Outline outline : Outline.of(extrusion.footprint())) {
      Facade facade = facade(outline);
      Material wall = new Material(wallColour(facade), "", isCellar());
      double rise = Roofs.rise(outline, extrusion.roof(), top - bottom);
      Walls walls =
          new Walls(walling(facade, top - rise - heights.bottom()), heights.bottom(), top - rise);
      for (int from = 0; from < outline.size(); from++) {
        walls.add(outline.xyz(), 3 * from, 3 * outline.next()[from], mesh);
      }
      if (heights.minHeight() > 0 || isCellar()) {
        mesh.use(wall);
        addLevel(outline, bottom, false, mesh);
      }
      Material covering = isCellar() ? wall : Material.of(roofColour(outline));
      if (rise > 0) {
        Roofs.add(
            outline, extrusion.roof(), new RoofCanvas(mesh, top - rise, rise, covering, wall));
      } else {
        mesh.use(covering);
        addLevel(outline, top, true, mesh);
      }
    }
  }

  /** Describes what {@link #add} draws, without making its triangles. */
  List<Prism> prisms() {
    Heights heights = extrusion.heights();
    double bottom = heights.base() + heights.minHeight();
    double top = Math.max(bottom, heights.base() + heights.height());
    List<Prism> prisms = new ArrayList<>(1);
    for (Outline outline : Outline.of(extrusion.footprint())) {
      double eaves = top - Roofs.rise(outline, extrusion.roof(), top - bottom);
      prisms.add(
          new Prism(
              outline.xy(),
              outline.ringEnds(),
              eaves,
              top,
              walling(facade(outline), eaves - heights.bottom()),
              roofColour(outline)));
    }
    return prisms;
  }

  /** What lies under the ground is seen from within too. */
  private boolean isCellar() {
    return extrusion.heights().height() < 0;
  }

  private int roofColour(Outline outline) {
    if (extrusion.roof().colour() != 0) {
      return extrusion.roof().colour();
    }
    return switch (extrusion.roof().form()) {
      case DOME, ONION -> Palette.COPPER;
      // Few sources give a roof's shape, so a small flat one is more likely tiled than not.
      case FLAT ->
          objectClass == ObjectClass.BUILDING
                  && palette.top() < 16
                  && outline.area() < 600
                  && palette.chance(8) < 0.85
              ? palette.tiles()
              : palette.slab();
      default -> palette.tiles();
    };
  }

  private Facade facade(Outline outline) {
    if (extrusion.facade() != Facade.AUTO) {
      return extrusion.facade();
    }
    if (objectClass != ObjectClass.BUILDING
        || outline.area() < 12
        || palette.top() < 4 && outline.area() < 40) {
      return Facade.BLANK;
    }
    if (palette.top() > 40) {
      return extrusion.wallColour() == 0 && palette.chance(7) < 0.45 ? Facade.GLASS : Facade.OFFICE;
    }
    return palette.top() > 13 ? Facade.APARTMENTS : Facade.HOUSE;
  }

  private int wallColour(Facade facade) {
    if (extrusion.wallColour() != 0) {
      return extrusion.wallColour();
    }
    return objectClass == ObjectClass.BUILDING ? palette.wall(facade) : palette.body(objectClass);
  }

  private Walling walling(Facade facade, double heightMetres) {
    WallImage image = extrusion.wallImage();
    if (image.isPresent()) {
      int tint = extrusion.wallColour() == 0 ? WHITE : extrusion.wallColour();
      return new Walling(new Material(tint, image.name(), false), image.metres());
    }
    boolean blank = isCellar() || heightMetres < LOWEST_STOREY_METRES;
    return new Walling(
        new Material(wallColour(facade), blank ? "" : Patterns.tile(facade).texture(), isCellar()),
        0);
  }

  private static void addLevel(Outline outline, double z, boolean upward, MeshBuilder mesh) {
    mesh.sheet(outline.triangles(), 3, z, upward);
  }
}

package org.insula.export.citygml;

import java.util.List;
import java.util.Optional;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.TerrainSnapshot;
import org.insula.core.shape.Area;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Line;
import org.insula.core.shape.Material;
import org.insula.core.shape.Members;
import org.insula.core.shape.Model;
import org.insula.core.shape.Shape;
import org.insula.core.shape.Spot;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;
import org.insula.export.Losses;
import org.insula.geometry.PointMap;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Gives features a type and explicit surfaces, whatever their shape. Any thread may use it. */
record Conversion(PointMap map, Optional<TerrainSnapshot> terrain, Losses losses) {
  /** Converts a feature; {@code pieces} are what the blocks show of a line or an area. */
  SemanticObject convert(Feature feature, List<Mesh> pieces) {
    SemanticObject object = new SemanticObject(feature, typeOf(feature, false));
    if (pieces.isEmpty()) {
      addShape(feature, object);
    } else {
      add(Polyhedron.surfaceOf(pieces, feature.objectClass() != ObjectClass.RELIEF), object);
    }
    addParts(feature, object);
    return object;
  }

  private void addParts(Feature feature, SemanticObject object) {
    for (Feature part : feature.realParts()) {
      // A reader puts the further shapes of one object into parts with no name of any kind.
      boolean nameless =
          (part.id() + part.name() + part.lineage().type()).isEmpty()
              && part.attributes().values().isEmpty();
      boolean modelled = part.shape() instanceof Model || part.shape() instanceof Instance;
      boolean standIn = !feature.lineage().type().isEmpty() && feature.shape() instanceof Model;
      if (nameless && modelled) {
        addShape(part, object);
        addParts(part, object);
      } else if (!nameless || !standIn) {
        SemanticObject child = new SemanticObject(part, typeOf(part, true));
        addShape(part, child);
        addParts(part, child);
        object.parts.add(child);
      }
    }
  }

  private void addShape(Feature feature, SemanticObject object) {
    Shape shape = feature.shape();
    if (shape instanceof Model model) {
      model.geometries().forEach(geometry -> add(geometry, object));
    } else if (shape instanceof Instance instance) {
      object.uses.add(instance.map(map));
    } else if (shape instanceof Extrusion extrusion) {
      addSolids(extrusion, object);
    } else if (shape instanceof Spot) {
      add(Polyhedron.surfaceOf(List.of(Mesher.of(feature.withParts(List.of()))), true), object);
    } else if (shape instanceof Line line) {
      add(draped(LineStringExtracter.getLines(line.path()), "MultiLineString"), object);
    } else if (shape instanceof Area area) {
      add(draped(PolygonExtracter.getPolygons(area.outline()), "MultiSurface"), object);
    }
  }

  /** Neither format lets a building be several solids, so each piece of a footprint is a part. */
  private void addSolids(Extrusion extrusion, SemanticObject object) {
    List<?> polygons = PolygonExtracter.getPolygons(extrusion.footprint());
    for (Object polygon : polygons) {
      SemanticObject owner = object;
      if (polygons.size() > 1) {
        Feature piece = Feature.of("", object.feature.objectClass(), Members.NONE);
        owner = new SemanticObject(piece, typeOf(piece, true));
        object.parts.add(owner);
      }
      List<Surfaces> solids = Solids.of(extrusion, (Polygon) polygon);
      if (solids.size() > 1) {
        losses.note(
            "A roof that does not close a solid is written as LoD2 surfaces, beside an LoD1 solid",
            object.id);
      }
      for (Surfaces solid : solids) {
        add(solid, owner);
      }
    }
  }

  private void add(Surfaces geometry, SemanticObject object) {
    if (geometry.faceCount() > 0) {
      object.geometries.add(geometry.map(map));
    }
  }

  /** Lays on the ground the plan of something that no block shows. */
  private Surfaces draped(List<?> plans, String type) {
    SurfacesBuilder builder = new SurfacesBuilder();
    for (Object plan : plans) {
      List<List<Coordinate>> rings =
          plan instanceof Polygon polygon
              ? Solids.rings(polygon)
              : List.of(List.of(((Geometry) plan).getCoordinates()));
      for (List<Coordinate> ring : rings) {
        ring.forEach(
            at ->
                builder.corner(
                    at.x,
                    at.y,
                    terrain.map(land -> land.field().heightAt(at.x, at.y)).orElse(0.0)));
        builder.endRing();
      }
      if (!rings.isEmpty()) {
        builder.endFace(-1, Material.AUTO);
      }
    }
    return builder.build(new Surfaces.Role("0", type, true));
  }

  private static String typeOf(Feature feature, boolean isPart) {
    if (!feature.lineage().type().isEmpty()) {
      return feature.lineage().type();
    }
    String part = isPart ? "Part" : "";
    return switch (feature.objectClass()) {
      case BUILDING -> "Building" + part;
      case BRIDGE -> "Bridge" + part;
      case TUNNEL -> "Tunnel" + part;
      case STREET -> feature.shape() instanceof Area ? "TransportSquare" : "Road";
      case RAILWAY -> "Railway";
      case WATER -> "WaterBody";
      case GREEN -> "PlantCover";
      case TREE -> "SolitaryVegetationObject";
      case FURNITURE -> "CityFurniture";
      case LAND -> "LandUse";
      case RELIEF -> "TINRelief";
      case GROUP -> "CityObjectGroup";
      default -> "GenericCityObject";
    };
  }
}

package org.insula.io.citygml;

import java.util.ArrayList;
import java.util.List;
import org.insula.geometry.IntList;
import org.jspecify.annotations.Nullable;
import org.xmlobjects.gml.model.base.AbstractArrayProperty;
import org.xmlobjects.gml.model.basictypes.Sign;
import org.xmlobjects.gml.model.geometry.AbstractGeometry;
import org.xmlobjects.gml.model.geometry.GeometryProperty;
import org.xmlobjects.gml.model.geometry.aggregates.MultiCurve;
import org.xmlobjects.gml.model.geometry.aggregates.MultiGeometry;
import org.xmlobjects.gml.model.geometry.aggregates.MultiPoint;
import org.xmlobjects.gml.model.geometry.aggregates.MultiSolid;
import org.xmlobjects.gml.model.geometry.aggregates.MultiSurface;
import org.xmlobjects.gml.model.geometry.complexes.CompositeSolid;
import org.xmlobjects.gml.model.geometry.complexes.CompositeSurface;
import org.xmlobjects.gml.model.geometry.complexes.GeometricComplex;
import org.xmlobjects.gml.model.geometry.primitives.AbstractCurve;
import org.xmlobjects.gml.model.geometry.primitives.AbstractRingProperty;
import org.xmlobjects.gml.model.geometry.primitives.AbstractSurfacePatch;
import org.xmlobjects.gml.model.geometry.primitives.OrientableSurface;
import org.xmlobjects.gml.model.geometry.primitives.Point;
import org.xmlobjects.gml.model.geometry.primitives.Polygon;
import org.xmlobjects.gml.model.geometry.primitives.PolygonPatch;
import org.xmlobjects.gml.model.geometry.primitives.Rectangle;
import org.xmlobjects.gml.model.geometry.primitives.Shell;
import org.xmlobjects.gml.model.geometry.primitives.ShellProperty;
import org.xmlobjects.gml.model.geometry.primitives.Solid;
import org.xmlobjects.gml.model.geometry.primitives.Surface;
import org.xmlobjects.gml.model.geometry.primitives.Triangle;
import org.xmlobjects.model.Child;

/** A GML geometry laid flat, with its links followed: faces in shells in solids, lines, points. */
final class GmlGeometry {
  final List<Face> faces = new ArrayList<>();
  final IntList shellEnds = new IntList();

  /** For each solid, the face after its last. */
  final IntList solidEnds = new IntList();

  final List<double[]> lines = new ArrayList<>();
  final List<double[]> points = new ArrayList<>();

  private final GmlScope scope;
  private final AbstractGeometry root;
  private int looseFaces;
  private int openSolids;

  /**
   * How a geometry was reached.
   *
   * @param links the properties that linked to it or to what holds it
   */
  record Route(GmlFragment fragment, List<Child> links, boolean reversed, int depth) {}

  /** A polygon or a patch, which is the same object wherever it is linked from. */
  record Face(Child source, List<AbstractCurve> rings, Route route) {}

  GmlGeometry(AbstractGeometry root, GmlFragment fragment, GmlScope scope) {
    this.root = root;
    this.scope = scope;
    add(root, new Route(fragment, List.of(), false, 0));
  }

  /** Returns the type of its faces, as CityJSON spells it. */
  String type() {
    if (solidEnds.size() == 0 || looseFaces > 0) {
      return root instanceof CompositeSurface || root instanceof Surface || root instanceof Shell
          ? "CompositeSurface"
          : "MultiSurface";
    }
    return root instanceof Solid
        ? "Solid"
        : root instanceof CompositeSolid ? "CompositeSolid" : "MultiSolid";
  }

  private void add(@Nullable AbstractGeometry geometry, Route route) {
    if (geometry == null) {
      return;
    }
    if (scope.referenceSystem.isEmpty() && geometry.getSrsName() != null) {
      scope.referenceSystem = geometry.getSrsName().strip();
    }
    if (geometry instanceof Polygon polygon) {
      addFace(polygon, polygon.getExterior(), polygon.getInterior(), route);
    } else if (geometry instanceof Solid solid) {
      addSolid(solid, route);
    } else if (geometry instanceof OrientableSurface turned) {
      add(
          turned.getBaseSurface(),
          new Route(
              route.fragment(),
              route.links(),
              route.reversed() ^ turned.getOrientation() == Sign.MINUS,
              route.depth()));
    } else if (geometry instanceof Surface surface) {
      addPatches(surface, route);
    } else if (geometry instanceof AbstractCurve curve) {
      lines.add(GmlCoordinates.of(curve));
    } else if (geometry instanceof Point point) {
      points.add(Doubles.unboxed(point.toCoordinateList3D()));
    } else {
      addCollection(geometry, route);
    }
  }

  private void addCollection(AbstractGeometry geometry, Route route) {
    if (geometry instanceof MultiSurface many) {
      addAll(many.getSurfaceMember(), many.getSurfaceMembers(), route);
    } else if (geometry instanceof Shell many) {
      addAll(many.getSurfaceMembers(), null, route);
    } else if (geometry instanceof CompositeSurface many) {
      addAll(many.getSurfaceMembers(), null, route);
    } else if (geometry instanceof MultiSolid many) {
      addAll(many.getSolidMember(), many.getSolidMembers(), route);
    } else if (geometry instanceof CompositeSolid many) {
      addAll(many.getSolidMembers(), null, route);
    } else if (geometry instanceof MultiCurve many) {
      addAll(many.getCurveMember(), many.getCurveMembers(), route);
    } else if (geometry instanceof MultiPoint many) {
      addAll(many.getPointMember(), many.getPointMembers(), route);
    } else if (geometry instanceof MultiGeometry many) {
      addAll(many.getGeometryMember(), many.getGeometryMembers(), route);
    } else if (geometry instanceof GeometricComplex many) {
      addAll(many.getElements(), null, route);
    } else {
      scope.repairs.add(
          "A geometry of the kind "
              + geometry.getClass().getSimpleName()
              + " cannot be shown; it is left out.");
    }
  }

  private void addAll(
      List<? extends GeometryProperty<?>> members,
      @Nullable AbstractArrayProperty<? extends AbstractGeometry> more,
      Route route) {
    members.forEach(member -> add(member, route));
    if (more != null) {
      more.getObjects().forEach(member -> add(member, route));
    }
  }

  private void add(@Nullable GeometryProperty<?> property, Route route) {
    if (property == null) {
      return;
    }
    if (property.getObject() != null || property.getHref() == null) {
      add(property.getObject(), route);
      return;
    }
    if (route.depth() > Draft.MOST_DEPTH) {
      throw new BadFeature("its links run in a circle through " + property.getHref());
    }
    List<Child> links = new ArrayList<>(route.links());
    links.add(property);
    scope
        .follow(property.getHref(), route.fragment())
        .ifPresent(
            target ->
                add(
                    target.geometry,
                    new Route(target.fragment, links, route.reversed(), route.depth() + 1)));
  }

  private void addSolid(Solid solid, Route route) {
    List<ShellProperty> shells = new ArrayList<>(solid.getInterior());
    if (solid.getExterior() != null) {
      shells.add(0, solid.getExterior());
    }
    openSolids++;
    for (ShellProperty shell : shells) {
      add(shell.getObject(), route);
      shellEnds.add(faces.size());
    }
    openSolids--;
    solidEnds.add(faces.size());
  }

  private void addPatches(Surface surface, Route route) {
    if (surface.getPatches() == null) {
      return;
    }
    for (AbstractSurfacePatch patch : surface.getPatches().getObjects()) {
      if (patch instanceof PolygonPatch polygon) {
        addFace(patch, polygon.getExterior(), polygon.getInterior(), route);
      } else if (patch instanceof Triangle triangle) {
        addFace(patch, triangle.getExterior(), List.of(), route);
      } else if (patch instanceof Rectangle rectangle) {
        addFace(patch, rectangle.getExterior(), List.of(), route);
      }
    }
  }

  private void addFace(
      Child source,
      @Nullable AbstractRingProperty outline,
      List<AbstractRingProperty> holes,
      Route route) {
    if (outline == null || outline.getObject() == null) {
      scope.repairs.add("A polygon has no outline; it is left out.");
      return;
    }
    if (faces.size() > Faces.MOST_CORNERS / 3) {
      throw new BadFeature("one geometry has over " + Faces.MOST_CORNERS + " corners");
    }
    List<AbstractCurve> rings = new ArrayList<>(1 + holes.size());
    rings.add(outline.getObject());
    for (AbstractRingProperty hole : holes) {
      if (hole.getObject() != null) {
        rings.add(hole.getObject());
      }
    }
    faces.add(new Face(source, rings, route));
    looseFaces += openSolids == 0 ? 1 : 0;
  }
}

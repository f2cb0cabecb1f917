package org.insula.lod.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Members;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Spot;
import org.insula.geometry.Box;
import org.insula.lod.reduce.Mass.Fit;
import org.insula.lod.reduce.Mass.Paint;
import org.insula.lod.reduce.Mass.Span;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.insula.meshing.Prism;

/**
 * Takes objects apart into figures. An extrusion is read from its parameters, and only the rest is
 * measured.
 */
final class Figures {
  /** Roofs that are as good as flat are never meshed. */
  private static final double FLAT_METRES = 0.05;

  /** A roof with fewer triangles goes straight from its true shape to flat. */
  private static final int ORNATE_TRIANGLES = 120;

  private final Swatches swatches;
  private final Variants variants;

  Figures(Swatches swatches) {
    this.swatches = swatches;
    variants = new Variants(swatches);
  }

  List<Figure> of(Feature object, boolean top) {
    List<Figure> figures = new ArrayList<>();
    if (!top && isExtruded(object)) {
      addExtrusions(object, object, figures);
      return figures;
    }
    Mesh fine = Mesher.of(object);
    if (fine.triangleCount() == 0) {
      return figures;
    }
    if (top) {
      return List.of(Figure.lasting(object.key(), variants.of(object, fine), true));
    }
    if (object.shape() instanceof Spot tree
        && object.objectClass() == ObjectClass.TREE
        && object.parts().isEmpty()) {
      Mass wood = RoughModel.wood(tree, fine);
      List<Variant> ladder =
          Variant.ladder(List.of(Variant.fine(fine), RoughModel.pyramid(tree, fine)));
      double size = Math.max(tree.height(), wood.error());
      return List.of(
          new Figure(
              object.key(),
              ladder,
              List.of(wood),
              size,
              tree.onGround() ? size : 2 * fine.bounds().radius(),
              false));
    }
    List<Variant> ladder = variants.of(object, fine);
    return List.of(
        object.objectClass().isGround()
            ? Figure.lasting(object.key(), ladder, false)
            : of(object.key(), ladder, object.objectClass() == ObjectClass.BUILDING));
  }

  /** Makes a figure of what hangs in the air or lies in a pit. */
  Figure loose(long key, Mesh mesh) {
    return of(key, variants.simplified(mesh, false), false);
  }

  /** Makes a figure of the top level, whose rim never moves. */
  Figure rimmed(long key, Mesh mesh) {
    return Figure.lasting(key, Variant.ladder(variants.simplified(mesh, true)), true);
  }

  private Figure of(long key, List<Variant> given, boolean onGround) {
    Mesh fine = given.get(0).mesh();
    Optional<Mass> prism = RoughModel.prism(given, onGround, swatches);
    List<Variant> all = new ArrayList<>(given);
    Variant last = Variant.last(given);
    // The user's own model holds for twice its error before it is merged.
    double ownUntil =
        last.kind() == Kind.OWN ? 2 * Math.max(last.errorMetres(), Swatches.PLAIN_ERROR_METRES) : 0;
    if (ownUntil == 0) {
      prism.ifPresent(mass -> all.add(RoughModel.variant(mass, fine)));
    }
    Box box = fine.bounds();
    double from =
        prism.map(mass -> Math.max(mass.error(), Swatches.PLAIN_ERROR_METRES)).orElse(Figure.NEVER);
    return new Figure(
        key,
        Variant.ladder(all),
        prism.stream().toList(),
        Math.max(from, ownUntil),
        Math.max(2 * box.radius(), ownUntil),
        false);
  }

  static boolean isExtruded(Feature feature) {
    if (!(feature.shape() instanceof Extrusion || feature.shape() instanceof Members)) {
      return false;
    }
    for (Feature part : feature.parts()) {
      if (!isExtruded(part)) {
        return false;
      }
    }
    return true;
  }

  private void addExtrusions(Feature whole, Feature part, List<Figure> figures) {
    if (part.shape() instanceof Extrusion extrusion && !part.isCellar()) {
      List<Mass> masses = new ArrayList<>(1);
      double error = 0;
      for (Prism prism : Mesher.prisms(whole, part, extrusion)) {
        Mass mass = mass(prism, extrusion);
        masses.add(mass);
        error = Math.max(error, mass.paint().builtArea() > 1e-3 ? mass.error() : Figure.NEVER);
      }
      if (error <= FLAT_METRES) {
        figures.add(new Figure(whole.key(), List.of(), masses, 0, Figure.NEVER, false));
      } else {
        addRoofed(whole.key(), Mesher.ofPart(whole, part), masses, error, figures);
      }
    }
    part.parts().forEach(inner -> addExtrusions(whole, inner, figures));
  }

  private void addRoofed(
      long key, Mesh fine, List<Mass> masses, double error, List<Figure> figures) {
    if (fine.triangleCount() > 0) {
      List<Variant> ladder =
          fine.triangleCount() < ORNATE_TRIANGLES
              ? List.of(Variant.fine(fine))
              : Variant.ladder(variants.simplified(fine, false));
      figures.add(new Figure(key, ladder, masses, error, 2 * fine.bounds().radius(), false));
    }
  }

  private Mass mass(Prism prism, Extrusion extrusion) {
    Plan plan = new Plan(prism.xy(), prism.ringEnds());
    Heights heights = extrusion.heights();
    double ground = heights.minHeight() > 0 ? heights.base() : heights.bottom();
    Span span =
        new Span(
            ground,
            heights.bottom(),
            heights.bottom(),
            prism.eaves(),
            (prism.eaves() + prism.top()) / 2,
            prism.top());
    // An onion swells beyond its walls.
    Fit fit =
        extrusion.roof().form() == Roof.Form.ONION
            ? Fit.EXACT.plus(0, 0.2 * plan.extent().getDiameter())
            : Fit.EXACT;
    return Mass.of(
        plan,
        span,
        fit,
        new Paint(
            prism.roofColour(), swatches.mean(prism.wall().material()), prism.wall(), plan.area()));
  }
}

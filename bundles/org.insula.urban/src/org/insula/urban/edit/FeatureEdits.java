package org.insula.urban.edit;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.insula.core.Feature;
import org.insula.core.Lineage;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Line;
import org.insula.core.shape.Model;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Semantic;
import org.insula.core.shape.Shape;
import org.insula.core.shape.Spot;
import org.insula.core.shape.Surfaces;
import org.insula.geometry.Box;
import org.insula.urban.layout.Standing;

/** Changes one immutable feature into another. */
public final class FeatureEdits {
  private FeatureEdits() {}

  /** Whether the feature rises above its base, so that its height can be set. */
  public static boolean hasHeight(Feature feature) {
    return feature.bounds().sizeZ() > 0;
  }

  public static boolean hasGuessedHeight(Feature feature) {
    return feature.shape() instanceof Extrusion extrusion && extrusion.heights().guessed();
  }

  /** Stretches the feature and its parts upward from their lowest point. */
  public static Feature withHeight(Feature feature, double metres) {
    Box bounds = feature.bounds();
    Feature stretched = stretched(feature, bounds.minZ(), metres / bounds.sizeZ());
    if (feature.realParts().isEmpty() && feature.shape() instanceof Extrusion extrusion) {
      // Storeys are added or removed; the roof keeps its pitch while it has room.
      Heights old = extrusion.heights();
      Heights heights =
          new Heights(old.base(), old.onGround(), old.minHeight(), old.minHeight() + metres, false);
      return stretched.withShape(
          extrusion
              .withHeights(heights)
              .withRoof(extrusion.roof().withHeight(Math.min(extrusion.roof().height(), metres))));
    }
    return stretched;
  }

  /** Notes that a person set this value. */
  public static Feature markedByHand(Feature feature, String value) {
    Set<String> values = new HashSet<>(feature.lineage().setByHand());
    values.add(value);
    return feature.withLineage(
        new Lineage(feature.lineage().source(), feature.lineage().type(), Set.copyOf(values)));
  }

  /** Puts what a person set on the old edition of an object on its new one. */
  public static Feature keepHandEdits(Feature old, Feature edition) {
    if (old.membership().isDeleted()) {
      return old.withLineage(old.lineage().withSource(edition.lineage().source()));
    }
    Feature merged = edition.withLevel(old.level()).withMembership(old.membership());
    boolean reshaped = old.lineage().isShapedByHand();
    if (reshaped) {
      merged = merged.withShape(old.shape()).withParts(old.parts());
    }
    for (String value : new TreeSet<>(old.lineage().setByHand())) {
      if (value.equals(Lineage.NAME)) {
        merged = merged.withName(old.name());
      } else if (value.equals(Lineage.CLASS)) {
        merged = merged.withClass(old.objectClass());
      } else if (value.startsWith(Lineage.ATTRIBUTE)) {
        String name = value.substring(Lineage.ATTRIBUTE.length());
        Object kept = old.attributes().get(name);
        merged =
            merged.withAttributes(
                kept == null
                    ? merged.attributes().without(name)
                    : merged.attributes().with(name, kept));
      } else if (!reshaped) {
        merged = keepForm(value, old, merged);
      }
      merged = markedByHand(merged, value);
    }
    return merged;
  }

  /** Puts one value of the old edition's shape on the new one's. */
  private static Feature keepForm(String value, Feature old, Feature edition) {
    if (value.equals(Lineage.HEIGHT) && hasHeight(edition)) {
      return withHeight(edition, Standing.at(old, 0).bounds().sizeZ());
    }
    if (value.equals(Lineage.WIDTH)
        && old.shape() instanceof Line was
        && edition.shape() instanceof Line line) {
      return edition.withShape(Shapes.withWidth(line, was.width()));
    }
    return Shapes.mainExtrusion(old)
        .map(
            was ->
                Shapes.eachExtrusion(
                    edition,
                    solid -> {
                      Roof roof = solid.roof();
                      return switch (value) {
                        case Lineage.WALLS ->
                            solid.withWalls(was.wallColour(), was.facade(), was.wallImage());
                        case Lineage.ROOF ->
                            solid.withRoof(roof.withForm(was.roof().form(), was.roof().height()));
                        case Lineage.ROOF_COLOUR ->
                            solid.withRoof(roof.withColour(was.roof().colour()));
                        default -> solid;
                      };
                    }))
        .orElse(edition);
  }

  /** Marks an altered feature as shaped by hand, with the place at which its source has it. */
  static Feature shapedByHand(Feature old, Feature altered) {
    if (Rework.hasSameContent(old, altered) || old.lineage().isShapedByHand()) {
      return altered;
    }
    Box box = old.bounds();
    return markedByHand(
        altered, Lineage.SHAPE + Math.round(box.centreX()) + "," + Math.round(box.centreY()));
  }

  /** Returns the box at which a feature's source has it, as far as that is known. */
  public static Box importedBounds(Feature feature) {
    for (String value : feature.lineage().setByHand()) {
      if (value.startsWith(Lineage.SHAPE) && value.contains(",")) {
        double[] at = Typed.numbers(value.substring(Lineage.SHAPE.length()));
        return new Box(at[0], at[1], 0, at[0], at[1], 0);
      }
    }
    return feature.bounds();
  }

  /** Names a copy and its parts anew. Its surfaces lose their ids, which no two may share. */
  static Feature withNewIds(Feature feature, String id) {
    Shape shape =
        feature.shape() instanceof Model model
            ? new Model(model.geometries().stream().map(FeatureEdits::withoutIds).toList())
            : feature.shape();
    return feature
        .withId(id)
        .withShape(shape)
        .withParts(
            IntStream.range(0, feature.parts().size())
                .mapToObj(i -> withNewIds(feature.parts().get(i), id + "-" + (i + 1)))
                .toList());
  }

  private static Surfaces withoutIds(Surfaces faces) {
    return new Surfaces(
        faces.role(),
        faces.xyz(),
        faces.uv(),
        faces.ringEnds(),
        faces.faceEnds(),
        faces.shellEnds(),
        faces.solidEnds(),
        faces.faceSemantics(),
        faces.faceMaterials(),
        faces.semantics().stream()
            .map(
                surface -> new Semantic(surface.type(), "", surface.attributes(), surface.parent()))
            .toList(),
        faces.materials());
  }

  static Feature stretched(Feature feature, double base, double factor) {
    return feature
        .withShape(stretched(feature.shape(), base, factor))
        .withParts(feature.parts().stream().map(part -> stretched(part, base, factor)).toList());
  }

  private static Shape stretched(Shape shape, double base, double factor) {
    if (shape instanceof Extrusion extrusion) {
      Heights old = extrusion.heights();
      double pivot = base - old.base();
      Heights heights =
          new Heights(
              old.base(),
              old.onGround(),
              pivot + (old.minHeight() - pivot) * factor,
              pivot + (old.height() - pivot) * factor,
              false);
      return extrusion
          .withHeights(heights)
          .withRoof(extrusion.roof().withHeight(extrusion.roof().height() * factor));
    }
    if (shape instanceof Spot spot) {
      return new Spot(
          spot.x(), spot.y(), spot.z(), spot.onGround(), spot.height() * factor, spot.radius());
    }
    return shape instanceof Model || shape instanceof Instance
        ? shape.map(point -> point[2] = base + (point[2] - base) * factor)
        : shape;
  }
}

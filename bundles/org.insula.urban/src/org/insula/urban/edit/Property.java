package org.insula.urban.edit;

import java.util.Optional;
import org.insula.core.Feature;
import org.insula.core.Numbers;
import org.insula.core.ObjectClass;
import org.insula.core.Words;
import org.insula.core.shape.Area;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Line;
import org.insula.io.Measures;
import org.insula.urban.layout.Standing;

/** What can be set on objects from text, in Properties and by {@code insula edit --set}. */
public enum Property {
  NAME,
  CLASS,
  /** The middle of the object's box. */
  X,
  Y,
  /** The Z of its lowest point. */
  BASE,
  HEIGHT,
  STOREYS,
  /** The shape of the roof. */
  ROOF,
  ROOF_HEIGHT,
  ROOF_COLOUR,
  /** That of the walls. */
  COLOUR,
  /** The pattern of the walls, which takes the place of any image. */
  FACADE,
  /** That of a street or another line. */
  WIDTH,
  LEVEL;

  /** Whether an object has this property. */
  public boolean appliesTo(Feature feature) {
    return switch (this) {
      case NAME, CLASS, LEVEL -> true;
      case X, Y -> !feature.bounds().isEmpty();
      case BASE ->
          !feature.bounds().isEmpty()
              && !(feature.shape() instanceof Line || feature.shape() instanceof Area);
      case HEIGHT -> FeatureEdits.hasHeight(feature);
      case STOREYS ->
          FeatureEdits.hasHeight(feature) && feature.objectClass() == ObjectClass.BUILDING;
      case ROOF, ROOF_HEIGHT, FACADE -> Shapes.mainExtrusion(feature).isPresent();
      case COLOUR, ROOF_COLOUR -> Paint.takesPaint(feature);
      case WIDTH -> feature.shape() instanceof Line;
    };
  }

  /**
   * Returns an object's value as {@link PropertyEdits#set} takes it; empty if it has none, or not
   * only one.
   */
  public String textOf(Feature feature) {
    Optional<Extrusion> solid = Shapes.mainExtrusion(feature);
    return !appliesTo(feature)
        ? ""
        : switch (this) {
          case NAME -> feature.name();
          case CLASS -> Words.of(feature.objectClass());
          case X -> text(feature.bounds().centreX());
          case Y -> text(feature.bounds().centreY());
          case BASE -> text(feature.bounds().minZ());
          case HEIGHT -> text(feature.bounds().sizeZ());
          case STOREYS ->
              text(
                  Measures.storeys(feature.attributes().get(PropertyEdits.STOREYS))
                      .orElseGet(
                          () ->
                              Math.max(
                                  1,
                                  Math.rint(
                                      (Standing.at(feature, 0).bounds().sizeZ()
                                              - solid.map(each -> each.roof().height()).orElse(0.0))
                                          / Heights.STOREY_METRES))));
          case ROOF -> Words.of(solid.orElseThrow().roof().form());
          case ROOF_HEIGHT -> text(solid.orElseThrow().roof().height());
          case ROOF_COLOUR -> solid.map(each -> colour(each.roof().colour())).orElse("");
          case COLOUR -> solid.map(each -> colour(each.wallColour())).orElse("");
          case FACADE -> Words.of(solid.orElseThrow().facade());
          case WIDTH -> text(((Line) feature.shape()).width());
          case LEVEL -> feature.level().map(Words::of).orElse("auto");
        };
  }

  private static String text(double number) {
    return Numbers.plain(Math.round(number * 1000) / 1000.0);
  }

  private static String colour(int argb) {
    return argb == 0 ? "auto" : "#%06X".formatted(argb & 0xFFFFFF);
  }
}

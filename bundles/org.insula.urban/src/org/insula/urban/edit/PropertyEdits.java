package org.insula.urban.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.insula.core.Attributes;
import org.insula.core.Feature;
import org.insula.core.Lineage;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.Words;
import org.insula.core.policy.Level;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Line;
import org.insula.core.shape.Roof;
import org.insula.core.shape.WallImage;
import org.insula.geometry.Box;
import org.insula.io.Measures;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.insula.urban.layout.Standing;

/**
 * Sets values on any number of objects. Those that lack the property are passed over, and the edit
 * is refused if all do.
 */
public record PropertyEdits(CityState city, Progress progress) {
  /** The attribute that counts a building's storeys. */
  static final String STOREYS = "building:levels";

  /**
   * Sets a {@link Property} by its word, or an attribute as {@code attr.NAME}, which may be in
   * quotes.
   */
  public CityChange set(Collection<Long> keys, String name, String text) {
    String word = name.strip();
    if (word.regionMatches(true, 0, Lineage.ATTRIBUTE, 0, Lineage.ATTRIBUTE.length())) {
      return setAttributeText(keys, attributeName(word), text);
    }
    return set(keys, property(word), text);
  }

  private static Property property(String word) {
    try {
      return Words.parse(Property.class, word);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "'"
              + word
              + "' cannot be set. Use "
              + Arrays.stream(Property.values()).map(Words::of).collect(Collectors.joining(", "))
              + " or attr.NAME.",
          e);
    }
  }

  public CityChange set(Collection<Long> keys, Property property, String text) {
    String word = Words.of(property).replace('-', ' ');
    Rework work =
        new Rework(
            city, "Set " + Character.toUpperCase(word.charAt(0)) + word.substring(1), progress);
    return edit(work, keys, property, setter(property, text, work.space.ground));
  }

  /** Sets an attribute from text, keeping the type that it has on each object. */
  public CityChange setAttributeText(Collection<Long> keys, String name, String text) {
    return editAttribute(
        "Set Attribute",
        keys,
        name,
        attributes -> attributes.with(name, AttributeText.parse(attributes, name, text)));
  }

  public CityChange removeAttribute(Collection<Long> keys, String name) {
    return editAttribute("Remove Attribute", keys, name, attributes -> attributes.without(name));
  }

  /** Covers walls with an image that repeats. */
  public CityChange setImage(Collection<Long> keys, ImageFile image, double repeatMetres) {
    Rework work = new Rework(city, "Set Texture", progress);
    WallImage stored = image.store(work, repeatMetres);
    return edit(
        work,
        keys,
        Property.COLOUR,
        painting(Lineage.WALLS, feature -> Paint.image(feature, stored)));
  }

  /** Returns the NAME of {@code attr.NAME} or {@code attr."NAME"}; a bare name stays as it is. */
  public static String attributeName(String text) {
    String name = text.strip().replaceFirst("(?i)^attr\\.", "");
    return name.matches("(?s)\".*\"")
        ? name.substring(1, name.length() - 1).replace("\"\"", "\"")
        : name;
  }

  /** Paint by hand ends an object's ties to its material and its prototype. */
  private static UnaryOperator<Feature> painting(String value, UnaryOperator<Feature> paint) {
    return old -> {
      Feature painted = paint.apply(old);
      return painted.equals(old)
          ? old
          : marked(old, painted, value)
              .withMembership(old.membership().withMaterial(0).withPrototype(0));
    };
  }

  /**
   * Only an extrusion's look can be carried over to a new edition's shape; any other keeps its
   * whole shape.
   */
  static Feature marked(Feature old, Feature painted, String value) {
    return Shapes.all(old).allMatch(Extrusion.class::isInstance)
        ? FeatureEdits.markedByHand(painted, value)
        : FeatureEdits.shapedByHand(old, painted);
  }

  private CityChange editAttribute(
      String label, Collection<Long> keys, String name, UnaryOperator<Attributes> edit) {
    if (name.isBlank()) {
      throw new Refusal("An attribute needs a name.");
    }
    return new Rework(city, label, progress)
        .edit(
            keys,
            marking(
                Lineage.ATTRIBUTE + name,
                feature -> feature.withAttributes(edit.apply(feature.attributes()))))
        .finish();
  }

  private static CityChange edit(
      Rework work, Collection<Long> keys, Property property, UnaryOperator<Feature> edit) {
    Map<Boolean, String> seen = new HashMap<>();
    work.edit(
        keys,
        feature -> {
          boolean applies = property.appliesTo(feature);
          seen.put(applies, feature.id());
          return applies ? edit.apply(feature) : feature;
        });
    if (!keys.isEmpty() && !seen.containsKey(true)) {
      String what = Words.of(property).replace('-', ' ') + " to set.";
      throw new Refusal(
          keys.size() > 1
              ? "None of the objects has a " + what
              : seen.get(false)
                  + (property == Property.HEIGHT ? " lies flat, so it" : "")
                  + " has no "
                  + what);
    }
    return work.finish();
  }

  /** Reads the text first, so that a bad value is refused even if no object is chosen. */
  private static UnaryOperator<Feature> setter(
      Property property, String text, GroundHeights ground) {
    return switch (property) {
      case NAME -> marking(Lineage.NAME, feature -> feature.withName(text));
      case CLASS ->
          marking(
              Lineage.CLASS,
              with(Typed.word(ObjectClass.class, "class", text), Feature::withClass));
      case X ->
          moving(Typed.metres(text), (box, x) -> Transform.move(x - box.centreX(), 0, 0), ground);
      case Y ->
          moving(Typed.metres(text), (box, y) -> Transform.move(0, y - box.centreY(), 0), ground);
      case BASE ->
          moving(Typed.metres(text), (box, z) -> Transform.move(0, 0, z - box.minZ()), ground);
      case HEIGHT ->
          marking(
              Lineage.HEIGHT,
              with(Typed.height(text), (feature, metres) -> withHeight(feature, metres, ground)));
      case STOREYS ->
          with(
              Typed.within("The storeys", Typed.number(text), 1, 250),
              (feature, count) -> withStoreys(feature, count, ground));
      case ROOF ->
          roofing(
              Typed.word(Roof.Form.class, "roof shape", text),
              (roof, form) -> roof.withForm(form, form == roof.form() ? roof.height() : 0));
      case ROOF_HEIGHT ->
          roofing(
              Typed.within("A roof's height", Typed.metres(text), 0, Measures.TALLEST_METRES),
              Roof::withHeight);
      case ROOF_COLOUR -> painting(Lineage.ROOF_COLOUR, with(Typed.colour(text), Paint::roofs));
      case COLOUR -> painting(Lineage.WALLS, with(Typed.colour(text), Paint::walls));
      case FACADE ->
          painting(
              Lineage.WALLS,
              with(
                  Typed.word(Facade.class, "facade", text),
                  (feature, facade) ->
                      Shapes.eachExtrusion(
                          feature,
                          solid -> solid.withWalls(solid.wallColour(), facade, WallImage.NONE))));
      case WIDTH ->
          marking(
              Lineage.WIDTH,
              with(
                  DrawEdits.checkedWidth(Typed.metres(text)),
                  (feature, metres) ->
                      feature.withShape(Shapes.withWidth((Line) feature.shape(), metres))));
      case LEVEL -> with(level(text), Feature::withLevel);
    };
  }

  /** Reads a level, or {@code auto} as none. */
  public static Optional<Level> level(String text) {
    return text.strip().equalsIgnoreCase("auto")
        ? Optional.empty()
        : Optional.of(Typed.word(Level.class, "level, nor auto", text));
  }

  private static Feature withHeight(Feature feature, double metres, GroundHeights ground) {
    return ground.terrain().isPresent()
        ? ground.seat(FeatureEdits.withHeight(Standing.at(feature, 0), metres))
        : FeatureEdits.withHeight(feature, metres);
  }

  /** The storeys lie under the roof, which keeps its height. */
  private static Feature withStoreys(Feature feature, double count, GroundHeights ground) {
    double roof =
        Shapes.mainExtrusion(feature)
            .map(Extrusion::roof)
            .filter(top -> top.form() != Roof.Form.FLAT)
            .map(top -> top.height() > 0 ? top.height() : Heights.STOREY_METRES)
            .orElse(0.0);
    Object value = count == Math.rint(count) ? (Object) Math.round(count) : (Object) count;
    Object typed = feature.attributes().get(STOREYS) instanceof String ? value.toString() : value;
    Feature tall =
        marking(
                Lineage.HEIGHT,
                old -> withHeight(old, count * Heights.STOREY_METRES + roof, ground))
            .apply(feature);
    return marking(
            Lineage.ATTRIBUTE + STOREYS,
            old -> old.withAttributes(old.attributes().with(STOREYS, typed)))
        .apply(tall);
  }

  private static <T> UnaryOperator<Feature> roofing(T value, BiFunction<Roof, T, Roof> edit) {
    return marking(
        Lineage.ROOF,
        feature ->
            Shapes.eachExtrusion(
                feature, solid -> solid.withRoof(edit.apply(solid.roof(), value))));
  }

  private static UnaryOperator<Feature> moving(
      double metres, BiFunction<Box, Double, Transform> move, GroundHeights ground) {
    return ObjectEdits.reshaping(
        feature -> move.apply(feature.bounds(), metres).apply(feature, ground));
  }

  private static <T> UnaryOperator<Feature> with(T value, BiFunction<Feature, T, Feature> edit) {
    return feature -> edit.apply(feature, value);
  }

  private static UnaryOperator<Feature> marking(String value, UnaryOperator<Feature> edit) {
    return old -> {
      Feature edited = edit.apply(old);
      return edited.equals(old) ? old : FeatureEdits.markedByHand(edited, value);
    };
  }
}

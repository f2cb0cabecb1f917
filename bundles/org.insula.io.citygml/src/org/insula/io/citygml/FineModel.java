package org.insula.io.citygml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Surfaces;

/**
 * Picks the geometries that show an object once, at its finest. Every part offers those of its
 * finest level. They are taken from fine to coarse, and one is left out if it repeats what is
 * taken: face by face, as another form of the same body, or as a coarser body in the same place.
 */
final class FineModel {
  private final List<Offer> offers = new ArrayList<>();
  private final List<Offer> taken = new ArrayList<>();

  /** A geometry or a use of a template; {@code lineage} runs from the feature to the part. */
  private record Offer(Object source, List<Draft> lineage, double lod, Silhouette silhouette) {
    Draft owner() {
      return lineage.get(lineage.size() - 1);
    }

    /** Whether it stands for the object's mass, and not for a fitting, a room or a component. */
    boolean isBody() {
      return lineage.size() == 1 || owner().type.endsWith("Part");
    }

    /** Storeys and flats only group what other parts show. */
    boolean isLogical() {
      return owner().type.endsWith("Storey") || owner().type.endsWith("BuildingUnit");
    }
  }

  private FineModel() {}

  /** Returns, by identity, the surfaces and the uses of templates to draw. */
  static Set<Object> of(Draft feature) {
    FineModel model = new FineModel();
    model.gather(List.of(feature));
    model.choose();
    Set<Object> drawn = Collections.newSetFromMap(new IdentityHashMap<>());
    model.taken.forEach(offer -> drawn.add(offer.source()));
    return drawn;
  }

  static boolean hasFaces(Surfaces geometry) {
    return !geometry.role().type().equals(Faces.LINES)
        && !geometry.role().type().equals(Faces.POINTS);
  }

  static Surfaces drawn(Surfaces geometry, boolean drawn) {
    return drawn
        ? geometry.withRole(new Surfaces.Role(geometry.role().lod(), geometry.role().type(), true))
        : geometry;
  }

  /** Returns a level as a number. One that is not given ranks with the plain blocks of LoD1. */
  static double level(String lod) {
    if (lod.isEmpty() || !Character.isDigit(lod.charAt(0))) {
      return 1;
    }
    return lod.charAt(0)
        - '0'
        + (lod.length() > 2 ? Math.max(0, Character.digit(lod.charAt(2), 10)) / 10.0 : 0);
  }

  private void gather(List<Draft> lineage) {
    Draft owner = lineage.get(lineage.size() - 1);
    List<Offer> own = new ArrayList<>();
    for (Surfaces geometry : owner.geometries) {
      if (hasFaces(geometry)) {
        own.add(
            new Offer(
                geometry,
                lineage,
                level(geometry.role().lod()),
                new Silhouette(() -> List.of(geometry))));
      }
    }
    for (Draft.Use use : owner.uses) {
      own.add(
          new Offer(
              use,
              lineage,
              level(use.lod()),
              new Silhouette(
                  () ->
                      new Instance(use.template().spare(), use.worldFromTemplate())
                          .placed()
                          .geometries())));
    }
    double finest = own.stream().mapToDouble(Offer::lod).max().orElse(0);
    own.removeIf(offer -> offer.lod() < finest);
    own.sort(Comparator.comparingDouble(offer -> -offer.silhouette().worth()));
    offers.addAll(own);
    for (Draft part : owner.parts) {
      List<Draft> longer = new ArrayList<>(lineage);
      longer.add(part);
      gather(longer);
    }
  }

  private void choose() {
    if (offers.size() == 1) {
      taken.addAll(offers);
      return;
    }
    offers.sort(
        Comparator.comparing(Offer::isLogical)
            .thenComparingDouble(offer -> -offer.lod())
            .thenComparingInt(offer -> -offer.lineage().size()));
    Set<Long> faces = new HashSet<>();
    for (Offer offer : offers) {
      if (!offer.silhouette().isMostlyAmong(faces) && !isShown(offer)) {
        taken.add(offer);
        offer.silhouette().addFacesTo(faces);
      }
    }
  }

  private boolean isShown(Offer offer) {
    if (offer.isLogical()) {
      return taken.stream().anyMatch(other -> !other.isLogical());
    }
    List<Silhouette> finer = new ArrayList<>();
    for (Offer other : taken) {
      if (other.owner() == offer.owner()
          && (offer.lod() < 1
              ? other.silhouette().covers(offer.silhouette())
              : other.silhouette().resembles(offer.silhouette()))) {
        return true;
      }
      if (standsFor(other, offer)) {
        finer.add(other.silhouette());
      }
    }
    return !finer.isEmpty()
        && (offer.lod() < 1 && offer.lineage().size() == 1
            || Silhouette.cover(finer, offer.silhouette()));
  }

  private static boolean standsFor(Offer finer, Offer coarser) {
    boolean related =
        finer.lineage().contains(coarser.owner()) || coarser.lineage().contains(finer.owner());
    return finer.lod() > coarser.lod() && finer.isBody() && coarser.isBody() && related;
  }
}

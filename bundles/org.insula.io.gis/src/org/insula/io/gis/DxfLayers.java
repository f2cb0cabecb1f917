package org.insula.io.gis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.insula.core.ObjectClass;
import org.insula.core.Words;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Sorts the decoded entities of a plan into its layers, and joins single faces into bodies. */
final class DxfLayers {
  private static final int MOST_FACES = 100_000;

  private final Reading reading;
  private final String system;
  private final boolean namesBuildings;
  private final boolean namesStreets;
  private final boolean hasHatches;
  private final Map<String, Optional<Theme>> themes = new LinkedHashMap<>();
  private final Map<String, VectorLayer> layers = new LinkedHashMap<>();
  private final Set<List<Long>> outlined = new HashSet<>();
  private final List<Row> faces = new ArrayList<>();
  private final Envelope facesBox = new Envelope();
  private String facesLayer = "";

  DxfLayers(Reading reading, String system, DxfSurvey survey) {
    this.reading = reading;
    this.system = system;
    hasHatches = survey.hasHatches();
    List<Theme> named = survey.layers().stream().flatMap(layer -> theme(layer).stream()).toList();
    namesBuildings = named.contains(Theme.BUILDING);
    namesStreets = named.stream().anyMatch(theme -> theme.objectClass == ObjectClass.STREET);
  }

  Optional<Theme> theme(String name) {
    return themes.computeIfAbsent(name, Theme::named);
  }

  /** Returns a layer; {@code symbol} is what a block's name says where its layer's says nothing. */
  VectorLayer layer(String name, Optional<Theme> symbol) {
    String full = name + symbol.map(theme -> " (" + Words.of(theme) + ")").orElse("");
    // Beside named buildings and streets, an unnamed layer is something else.
    Optional<Theme> theme =
        symbol
            .or(() -> theme(name))
            .or(() -> namesBuildings ? Optional.of(Theme.OTHER) : Optional.empty());
    return layers.computeIfAbsent(
        full, key -> new VectorLayer(reading, full, sample -> system, theme));
  }

  void add(String name, String type, Row row) {
    Geometry geometry = row.geometry();
    if (type.equals("3DFACE") && !geometry.isEmpty()) {
      addFace(name, row);
    } else if (type.equals("HATCH") && outlined.contains(mark(geometry))) {
      layer(name, Optional.empty())
          .reject(row.place(), row.id(), row.values(), "fills an outline that is imported already");
    } else if (geometry instanceof LineString line && line.isClosed()) {
      addRing(name, row, line);
    } else {
      boolean stray =
          geometry.getDimension() == 1 && theme(name).isEmpty() && namesStreets && !namesBuildings;
      send(layer(name, stray ? Optional.of(Theme.OTHER) : Optional.empty()), row, geometry);
    }
  }

  private void addRing(String name, Row row, LineString ring) {
    if (hasHatches && isArea(name)) {
      outlined.add(mark(ring));
    }
    boolean building =
        theme(name).isEmpty() && (!namesBuildings || row.values().containsKey(DxfReader.THICKNESS));
    send(
        layer(name, building && namesBuildings ? Optional.of(Theme.BUILDING) : Optional.empty()),
        row,
        building ? new Outlines().polygon(List.of(List.of(ring.getCoordinates()))) : ring);
  }

  void finish() {
    flushFaces();
    layers.values().forEach(VectorLayer::finish);
  }

  private boolean isArea(String name) {
    return theme(name)
        .map(theme -> theme.objectClass != ObjectClass.STREET && theme != Theme.OTHER)
        .orElse(!namesBuildings);
  }

  private static void send(VectorLayer layer, Row row, Geometry geometry) {
    layer.add(new Row(row.place(), row.id(), geometry, row.values(), row.repairs()));
  }

  private static List<Long> mark(Geometry geometry) {
    Envelope box = geometry.getEnvelopeInternal();
    return List.of(
        Math.round(box.getMinX() * 100),
        Math.round(box.getMinY() * 100),
        Math.round(box.getMaxX() * 100),
        Math.round(box.getMaxY() * 100));
  }

  /** The faces of one body follow each other in the file, and touch. */
  private void addFace(String name, Row face) {
    Envelope box = face.geometry().getEnvelopeInternal();
    if (!name.equals(facesLayer) || !facesBox.intersects(box) || faces.size() == MOST_FACES) {
      flushFaces();
    }
    facesLayer = name;
    facesBox.expandToInclude(box);
    faces.add(face);
  }

  private void flushFaces() {
    if (!faces.isEmpty()) {
      send(
          layer(facesLayer, Optional.empty()),
          faces.get(0),
          Solids.faces(faces.stream().map(Row::geometry).toList()));
    }
    faces.clear();
    facesBox.setToNull();
  }
}

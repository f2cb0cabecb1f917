package org.insula.export.gis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.Json;
import org.insula.core.Words;
import org.insula.core.shape.Area;
import org.insula.core.shape.Line;
import org.insula.export.Decimals;
import org.insula.export.OutputSystem;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.meshing.Mesher;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Makes the text of GeoJSON features. Any thread may use it. */
record GeoJsonFeatures(OutputSystem system) {
  private static final int DECIMALS = 3;

  /** An attribute named like one of our own properties gets the prefix {@code attr.}. */
  String of(Feature feature, String layer, Geometry plan, String blockId) {
    Map<String, Object> properties = properties(feature.id(), layer);
    properties.put("class", Words.of(feature.objectClass()));
    properties.put("name", feature.name());
    properties.put("block", blockId);
    if (feature.shape() instanceof Line line) {
      properties.put("kind", Words.of(line.kind()));
      properties.put("course", Words.of(line.course()));
      properties.put("width", Decimals.round(line.width(), DECIMALS));
    } else if (!(feature.shape() instanceof Area)) {
      Box box = Mesher.of(feature).bounds();
      properties.put("base", box.isEmpty() ? Json.NULL : Decimals.round(box.minZ(), DECIMALS));
      properties.put("height", box.isEmpty() ? Json.NULL : Decimals.round(box.sizeZ(), DECIMALS));
    }
    feature
        .attributes()
        .values()
        .forEach(
            (name, value) -> {
              if (!value.equals(properties.get(name))) {
                String free = name;
                while (properties.containsKey(free)) {
                  free = "attr." + free;
                }
                properties.put(free, value);
              }
            });
    return feature(feature.id(), properties, plan);
  }

  String of(BlockSnapshot block, String layer) {
    Map<String, Object> properties = properties("block/" + block.id(), layer);
    properties.put("block", block.id());
    properties.put("objects", block.features().size());
    return feature("block/" + block.id(), properties, block.outline());
  }

  static Map<String, Object> properties(String id, String layer) {
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("id", id);
    properties.put("layer", layer);
    return properties;
  }

  String feature(String id, Map<String, Object> properties, Geometry plan) {
    List<String> members = new ArrayList<>();
    Plans.map(plan, system.map())
        .apply(
            (GeometryFilter)
                member -> {
                  if (member.getDimension() == plan.getDimension()
                      && !member.isEmpty()
                      && !(member instanceof GeometryCollection)) {
                    members.add(coordinates(member));
                  }
                });
    String type = List.of("Point", "LineString", "Polygon").get(plan.getDimension());
    return "{\"type\":\"Feature\",\"id\":"
        + Json.write(id)
        + ",\"properties\":"
        + Json.write(properties)
        + ",\"geometry\":{\"type\":\""
        + (members.size() == 1
            ? type + "\",\"coordinates\":" + members.get(0)
            : "Multi" + type + "\",\"coordinates\":[" + String.join(",", members) + "]")
        + "}}";
  }

  private String coordinates(Geometry member) {
    if (member instanceof Polygon polygon) {
      return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
          .mapToObj(
              index -> {
                LineString ring =
                    index == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(index - 1);
                return coordinates(
                    Orientation.isCCWArea(ring.getCoordinates()) == (index == 0)
                        ? ring
                        : ring.reverse());
              })
          .collect(Collectors.joining(",", "[", "]"));
    }
    StringBuilder text = new StringBuilder();
    int decimals = system.decimals(0, DECIMALS);
    for (Coordinate corner : member.getCoordinates()) {
      Decimals.append(text.append(text.isEmpty() ? "[" : ",["), corner.x, decimals);
      Decimals.append(text.append(','), corner.y, decimals);
      text.append(']');
    }
    return member instanceof LineString ? "[" + text + "]" : text.toString();
  }
}

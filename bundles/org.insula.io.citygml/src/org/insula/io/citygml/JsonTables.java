package org.insula.io.citygml;

import static org.insula.io.citygml.JsonValues.item;
import static org.insula.io.citygml.JsonValues.list;
import static org.insula.io.citygml.JsonValues.map;
import static org.insula.io.citygml.JsonValues.number;
import static org.insula.io.citygml.JsonValues.numbers;
import static org.insula.io.citygml.JsonValues.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.insula.geometry.IntList;
import org.jspecify.annotations.Nullable;

/** The lists that CityJSON geometries index into: those of a whole file, or of one feature. */
record JsonTables(
    Rows vertices, Rows textureVertices, IntList colours, List<String> images, String theme) {
  /** Rows of numbers. */
  interface Rows {
    /** Returns NaN if there is no such row. */
    double get(int row, int column);

    static Rows of(@Nullable Object rows) {
      return (row, column) -> number(item(item(rows, row), column));
    }
  }

  static JsonTables ofFeature(Map<String, Object> feature, String fileTheme) {
    Map<String, Object> appearance = map(feature.get("appearance"));
    IntList colours = new IntList();
    list(appearance.get("materials")).forEach(material -> colours.add(colour(material)));
    List<String> images = new ArrayList<>();
    list(appearance.get("textures")).forEach(texture -> images.add(image(texture)));
    String theme = text(appearance.get("default-theme-texture"));
    return new JsonTables(
        Rows.of(feature.get("vertices")),
        Rows.of(appearance.get("vertices-texture")),
        colours,
        images,
        theme.isEmpty() ? fileTheme : theme);
  }

  /** Returns a material's colour, or 0 if it has none. */
  static int colour(Object material) {
    double[] rgb = numbers(map(material).get("diffuseColor"));
    double transparency = number(map(material).get("transparency"));
    return rgb.length < 3
        ? 0
        : Faces.colour(rgb[0], rgb[1], rgb[2], Double.isNaN(transparency) ? 0 : transparency);
  }

  static String image(Object texture) {
    return text(map(texture).get("image"));
  }

  JsonTables withVertices(Rows rows) {
    return new JsonTables(rows, textureVertices, colours, images, theme);
  }
}

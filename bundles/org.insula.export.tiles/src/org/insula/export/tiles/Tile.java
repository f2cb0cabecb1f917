package org.insula.export.tiles;

import java.util.List;
import java.util.Objects;
import org.insula.core.policy.Level;
import org.insula.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tileset, which its children replace.
 *
 * @param bounds in the {@link TilesetFrame}, around its content and its children
 * @param errorMetres how far its content is from the fine model
 * @param step 0 for fine models, 1 for simplified objects, and from 2 up the levels of the proxies;
 *     {@link #GROUND} for the terrain
 * @param level that of the most important object in it
 * @param file its content, or empty if it only holds its children
 */
record Tile(
    Box bounds, double errorMetres, int step, Level level, String file, List<Tile> children) {
  static final int GROUND = -1;
  static final int FINE = 0;
  static final int SIMPLIFIED = 1;
  static final int SMALLEST_PROXY = 2;

  /** Makes a tile with no content. */
  static Tile holding(List<Tile> children) {
    return new Tile(Box.EMPTY, 0, FINE, Level.LOW, "", List.of()).over(children);
  }

  Tile over(List<Tile> beneath) {
    return new Tile(
        beneath.stream().map(Tile::bounds).reduce(bounds, Box::union),
        errorMetres,
        step,
        beneath.stream().map(Tile::level).reduce(level, Level::max),
        file,
        beneath);
  }

  Tile standingFor(double error, int newStep) {
    return new Tile(bounds, error, newStep, level, file, children);
  }

  /** Gives it, and all beneath it, a level. */
  Tile ranked(Level value) {
    return new Tile(
        bounds,
        errorMetres,
        step,
        value,
        file,
        children.stream().map(child -> child.ranked(value)).toList());
  }

  /** Leaves out the level, which follows the policy. */
  List<Object> toJson() {
    return List.of(
        List.of(
            bounds.minX(),
            bounds.minY(),
            bounds.minZ(),
            bounds.maxX(),
            bounds.maxY(),
            bounds.maxZ()),
        errorMetres,
        step,
        file,
        children.stream().map(Tile::toJson).toList());
  }

  private static Tile fromJson(Object json) {
    List<?> fields = (List<?>) json;
    double[] box =
        ((List<?>) Objects.requireNonNull(fields.get(0)))
            .stream().mapToDouble(Tile::number).toArray();
    return new Tile(
        new Box(box[0], box[1], box[2], box[3], box[4], box[5]),
        number(fields.get(1)),
        (int) number(fields.get(2)),
        Level.INTERMEDIATE,
        String.valueOf(fields.get(3)),
        listFromJson(fields.get(4)));
  }

  static List<Tile> listFromJson(@Nullable Object json) {
    return ((List<?>) Objects.requireNonNull(json))
        .stream().map(tile -> fromJson(Objects.requireNonNull(tile))).toList();
  }

  private static double number(@Nullable Object json) {
    return ((Number) Objects.requireNonNull(json)).doubleValue();
  }
}

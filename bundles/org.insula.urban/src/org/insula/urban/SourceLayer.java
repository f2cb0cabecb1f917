package org.insula.urban;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.insula.core.Feature;
import org.insula.core.Lineage;
import org.insula.core.ObjectClass;
import org.insula.geometry.Box;
import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;
import org.insula.io.Layer;
import org.insula.io.LayerSink;

/** One layer as it is read: it passes the features on, and notes where they lie. */
final class SourceLayer implements LayerSink {
  private static final double UNTYPICAL_SHARE = 0.1;

  private final int index;
  private final Origin origin;
  private final Layer layer;
  private final Consumer<Arrival> out;
  private final Scatter buildings = new Scatter();
  private final Scatter others = new Scatter();
  private final Map<ObjectClass, Long> counts = new EnumMap<>(ObjectClass.class);
  private long repaired;
  private long rejected;

  /**
   * The file that a layer is from.
   *
   * @param overhangs as {@link org.insula.io.CityReader#overhangs}
   */
  record Origin(String file, String format, boolean overhangs) {}

  SourceLayer(int index, Origin origin, Layer layer, Consumer<Arrival> out) {
    this.index = index;
    this.origin = origin;
    this.layer = layer;
    this.out = out;
  }

  @Override
  public void add(Feature feature, List<String> repairs) {
    double[] anchor = Anchor.of(feature);
    (feature.objectClass() == ObjectClass.BUILDING ? buildings : others)
        .visit(anchor[0], anchor[1], anchor[2]);
    counts.merge(feature.objectClass(), 1L, Long::sum);
    repaired += repairs.isEmpty() ? 0 : 1;
    pass(new Arrival(feature, repairs, false));
  }

  @Override
  public void reject(String id, String reason) {
    reject(id, reason, Double.NaN, Double.NaN);
  }

  @Override
  public void reject(String id, String reason, double x, double y) {
    rejected++;
    pass(Arrival.rejection(id, reason, x, y));
  }

  Origin origin() {
    return origin;
  }

  Layer layer() {
    return layer;
  }

  /** Returns a file's name with no folder and no ending, which stands for its only layer. */
  static String stem(String file) {
    return file.replaceFirst("(?s).*[/\\\\]", "")
        .replaceFirst("(?i)\\.(gz|bz2)$", "")
        .replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Returns the name that options and id prefixes know a layer by. */
  static String shortName(String file, String layer) {
    return layer.isEmpty() ? stem(file) : layer;
  }

  /** Names the layer in a message. */
  String title() {
    return origin.file() + (layer.name().isEmpty() ? "" : ", layer " + layer.name());
  }

  Map<ObjectClass, Long> counts() {
    return counts;
  }

  long repaired() {
    return repaired;
  }

  long rejected() {
    return rejected;
  }

  Scatter buildings() {
    return buildings;
  }

  int placedCount() {
    return buildings.count() + others.count();
  }

  /**
   * Returns the box of the bulk of the layer in its own coordinates, by its buildings if it can.
   */
  Box typical() {
    Scatter points = buildings.count() > 0 ? buildings : others;
    // Even among a handful, one stray feature must not decide.
    return points.box(points.count() < 3 ? 0 : Math.max(UNTYPICAL_SHARE, 1.01 / points.count()));
  }

  void forEachAnchor(PointMap map, PointVisitor visitor) {
    buildings.forEach(map, visitor);
    others.forEach(map, visitor);
  }

  private void pass(Arrival arrival) {
    Lineage lineage = arrival.feature().lineage();
    out.accept(
        new Arrival(
            arrival.feature().withLineage(lineage.withSource(index)),
            arrival.notes(),
            arrival.rejected()));
  }
}

package org.insula.urban.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Halves parcels until they keep to the budgets: built land along its widest gap, open land on a
 * grid.
 */
final class Splitter {
  /** A parcel with more objects than this counts as built. */
  private static final int FEW_OBJECTS = 32;

  /** With more buildings than this to a line, the streets of a parcel are taken to be unmapped. */
  private static final int BUILDINGS_PER_LINE = 20;

  private static final double WIDEST_FOR_GAPS_METRES = 2048;
  private static final int DIRECTIONS = 24;
  private static final int BINS = 256;

  private final Occupants occupants;
  private final double openMetres;
  private final int buildingsForGaps;

  /** The line of the points whose product with the unit vector {@code u} is {@code offset}. */
  private record Cut(double ux, double uy, double offset, double cost) {
    double side(double x, double y) {
      return x * ux + y * uy - offset;
    }
  }

  Splitter(Occupants occupants, Envelope city, boolean hasStreets) {
    this.occupants = occupants;
    // Among mapped streets, only a face over the budget suggests that some are missing.
    buildingsForGaps = hasStreets ? Layout.MOST_OBJECTS : 1;
    // Larger in a large region, so that its empty land makes about a thousand blocks at most.
    openMetres =
        Math.max(Layout.OPEN_EXTENT_METRES, 2 * Long.highestOneBit((long) (city.maxExtent() / 32)));
  }

  private boolean fits(Parcel parcel) {
    int count = parcel.members().length;
    return count <= Layout.MOST_OBJECTS
        && (count <= 1
            || Arrays.stream(parcel.members()).mapToLong(occupants::triangles).sum()
                <= Layout.MOST_TRIANGLES)
        && parcel.outline().getEnvelopeInternal().maxExtent()
            <= (count > FEW_OBJECTS ? Layout.BUILT_EXTENT_METRES : openMetres);
  }

  /** Divides a face of the street network into pieces that are small enough to work on alone. */
  List<Parcel> roughCut(Parcel face) {
    return split(face, each -> each.members().length <= Gaps.MOST_BUILDINGS);
  }

  /** Divides a piece into blocks. */
  List<Parcel> split(Parcel piece) {
    int buildings = occupants.buildingsAmong(piece.members());
    if (buildings < buildingsForGaps
        || buildings < BUILDINGS_PER_LINE * occupants.linesAmong(piece.members())) {
      return split(piece, this::fits);
    }
    return Faces.divide(piece, Gaps.streets(piece, occupants), occupants).stream()
        .flatMap(cluster -> split(cluster, this::fits).stream())
        .toList();
  }

  private List<Parcel> split(Parcel whole, Predicate<Parcel> done) {
    List<Parcel> result = new ArrayList<>();
    Deque<Parcel> waiting = new ArrayDeque<>(List.of(whole));
    while (!waiting.isEmpty()) {
      Parcel parcel = waiting.pop();
      List<Parcel> halves = done.test(parcel) ? List.of() : halve(parcel);
      if (halves.isEmpty()) {
        result.add(parcel);
      }
      halves.forEach(waiting::push);
    }
    return result;
  }

  /** Returns two halves, or none if there is neither land to cut nor objects to share. */
  private List<Parcel> halve(Parcel parcel) {
    Envelope box = parcel.outline().getEnvelopeInternal();
    boolean open =
        occupants.buildingsAmong(parcel.members()) <= FEW_OBJECTS
            && box.maxExtent() > Layout.BUILT_EXTENT_METRES;
    Optional<List<Parcel>> halves =
        open || box.maxExtent() > WIDEST_FOR_GAPS_METRES
            ? Optional.empty()
            : widestGap(parcel).flatMap(cut -> cut(parcel, cut));
    if (halves.isEmpty() && box.maxExtent() > Layout.BUILT_EXTENT_METRES) {
      halves = cut(parcel, gridLine(box));
    }
    return parcel.members().length < 2
        ? halves.orElse(List.of())
        : halves.or(() -> throughCrowd(parcel)).orElseGet(() -> share(parcel));
  }

  /**
   * Returns the roundest line of the grid at the origin that crosses the middle of the longer side.
   */
  private static Cut gridLine(Envelope box) {
    boolean wide = box.getWidth() >= box.getHeight();
    double size = box.maxExtent();
    double low = (wide ? box.getMinX() : box.getMinY()) + size / 4;
    double step = 4.0 * Long.highestOneBit((long) size);
    while (Math.ceil(low / step) * step > low + size / 2) {
      step /= 2;
    }
    return new Cut(wide ? 1 : 0, wide ? 0 : 1, Math.ceil(low / step) * step, 0);
  }

  private Optional<Cut> widestGap(Parcel parcel) {
    Optional<Cut> best = Optional.empty();
    Coordinate[] corners = parcel.outline().getCoordinates();
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = Math.PI * i / DIRECTIONS;
      Cut cut = bestAcross(parcel.members(), corners, StrictMath.cos(angle), StrictMath.sin(angle));
      if (cut.cost < best.map(Cut::cost).orElse(Double.POSITIVE_INFINITY)) {
        best = Optional.of(cut);
      }
    }
    return best;
  }

  /** Weighs the buildings that a line crosses, the room beside it, its length and its balance. */
  private Cut bestAcross(int[] members, Coordinate[] corners, double ux, double uy) {
    Envelope land = new Envelope();
    for (Coordinate corner : corners) {
      land.expandToInclude(corner.x * ux + corner.y * uy, corner.y * ux - corner.x * uy);
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int member : members) {
      low = Math.min(low, occupants.x(member) * ux + occupants.y(member) * uy);
      high = Math.max(high, occupants.x(member) * ux + occupants.y(member) * uy);
    }
    Cut best = new Cut(ux, uy, 0, Double.POSITIVE_INFINITY);
    if (high - low < 0.01) {
      return best;
    }
    double bin = (high - low) / BINS;
    int[] centres = new int[BINS + 1];
    int[] crossed = new int[BINS + 2];
    for (int member : members) {
      centres[binOf(occupants.x(member) * ux + occupants.y(member) * uy - low, bin)]++;
      if (occupants.isBuilding(member)) {
        double middle = occupants.middle(member, ux, uy) - low;
        crossed[binOf(middle - occupants.reach(member, ux, uy), bin)]++;
        crossed[binOf(middle + occupants.reach(member, ux, uy), bin) + 1]--;
      }
    }
    int before = centres[0];
    int start = 1;
    for (int i = 1; i < BINS; i++) {
      crossed[i] += crossed[i - 1];
      before += centres[i];
      if (crossed[i + 1] != 0 || centres[i + 1] != 0 || i == BINS - 1) {
        double width = crossed[i] == 0 ? (i + 1 - start) * bin : 0;
        double balance = Math.min(before, members.length - before) / (double) members.length;
        double cost =
            (2 + crossed[i])
                / Math.sqrt(1 + Math.min(width, 40) / 4)
                * (land.getHeight() / land.getWidth() + 0.3)
                / Math.min(balance, 0.35);
        if (cost < best.cost) {
          best = new Cut(ux, uy, low + bin * (start + i + 1) / 2, cost);
        }
        start = i + 1;
      }
    }
    return best;
  }

  private static int binOf(double metres, double bin) {
    return (int) Math.max(0, Math.min(BINS, metres / bin));
  }

  private Optional<List<Parcel>> cut(Parcel parcel, Cut cut) {
    int[] behind =
        Arrays.stream(parcel.members())
            .filter(m -> cut.side(occupants.x(m), occupants.y(m)) < 0)
            .toArray();
    int[] ahead =
        Arrays.stream(parcel.members())
            .filter(m -> cut.side(occupants.x(m), occupants.y(m)) >= 0)
            .toArray();
    return cut(parcel.outline(), cut, behind, ahead);
  }

  private static Optional<List<Parcel>> cut(Geometry outline, Cut cut, int[] behind, int[] ahead) {
    Envelope box = outline.getEnvelopeInternal();
    Coordinate centre = box.centre();
    double away = cut.side(centre.x, centre.y);
    double x = centre.x - away * cut.ux;
    double y = centre.y - away * cut.uy;
    double dx = (box.getDiameter() + 1) * cut.ux;
    double dy = (box.getDiameter() + 1) * cut.uy;
    Painting painting = new Painting(Polylines.of(outline));
    painting.add(
        new double[] {x - dy, y + dx, x + dy, y - dx, x + 2 * dx, y + 2 * dy, x - dy, y + dx}, 1);
    SortedMap<Integer, Geometry> sides = painting.regions();
    return sides.size() < 2
        ? Optional.empty()
        : Optional.of(
            List.of(new Parcel(sides.get(Painting.BARE), behind), new Parcel(sides.get(1), ahead)));
  }

  /** Objects at one point get wedges that meet there, so each still has its centre on its block. */
  private Optional<List<Parcel>> throughCrowd(Parcel parcel) {
    if (parcel.outline().isEmpty()) {
      return Optional.empty();
    }
    double x = occupants.x(parcel.members()[0]);
    double y = occupants.y(parcel.members()[0]);
    Coordinate inner = parcel.outline().getCentroid().getCoordinate();
    double angle = StrictMath.atan2(inner.y - y, inner.x - x);
    double ux = -StrictMath.sin(angle);
    double uy = StrictMath.cos(angle);
    List<Parcel> halves = share(parcel);
    return cut(
        parcel.outline(),
        new Cut(ux, uy, x * ux + y * uy, 0),
        halves.get(0).members(),
        halves.get(1).members());
  }

  /** The last resort, for land too thin to cut: half the objects get a block with no land. */
  private static List<Parcel> share(Parcel parcel) {
    int[] members = parcel.members();
    return List.of(
        new Parcel(parcel.outline(), Arrays.copyOf(members, members.length / 2)),
        new Parcel(
            parcel.outline().getFactory().createPolygon(),
            Arrays.copyOfRange(members, members.length / 2, members.length)));
  }
}

package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.insula.geometry.IntList;

/** Divides a parcel along lines. Dead ends divide nothing, and a sliver joins a neighbour. */
final class Faces {
  /**
   * A face with no building is a sliver below this mean width: a median strip, a traffic island.
   */
  private static final double SLIVER_METRES = 14;

  /** Below this mean width even a kiosk does not make a block. */
  private static final double THINNEST_METRES = 4;

  private final Arrangement plan;
  private final int[] labels;
  private final Buckets borders;

  private Faces(Arrangement plan) {
    this.plan = plan;
    labels = Painting.topLayers(plan);
    borders = new Buckets(plan.faceCount(), plan.face);
  }

  static List<Parcel> divide(Parcel parcel, List<double[]> dividers, Occupants occupants) {
    Painting painting = new Painting(Polylines.of(parcel.outline()));
    dividers.forEach(line -> painting.add(line, Painting.DIVIDER));
    return new Faces(painting.arrange()).divide(parcel, occupants);
  }

  private List<Parcel> divide(Parcel parcel, Occupants occupants) {
    int[] members = parcel.members();
    int[] homes = new int[members.length];
    boolean[] built = new boolean[plan.faceCount()];
    for (int i = 0; i < members.length; i++) {
      homes[i] = home(occupants.x(members[i]), occupants.y(members[i]));
      if (homes[i] < 0) {
        return List.of(parcel);
      }
      built[homes[i]] |= occupants.isBuilding(members[i]);
    }
    joinSlivers(built);
    Arrays.setAll(homes, i -> labels[homes[i]]);
    Buckets residents = new Buckets(plan.faceCount(), homes);
    List<Parcel> parcels = new ArrayList<>();
    Regions.of(plan, labels)
        .forEach(
            (label, outline) ->
                parcels.add(
                    new Parcel(
                        outline,
                        Arrays.stream(residents.get(label)).map(i -> members[i]).toArray())));
    return parcels.stream().mapToInt(each -> each.members().length).sum() == members.length
        ? parcels
        : List.of(parcel);
  }

  /** Returns the face at a point, or just beside one that lies on the outline; else -1. */
  private int home(double x, double y) {
    for (int attempt = 0; attempt < 8; attempt++) {
      double step = attempt * 4 * Points.GRID_METRES;
      int face =
          plan.faceAt(x + step * StrictMath.cos(attempt), y + step * StrictMath.sin(attempt));
      if (labels[face] != Regions.NONE) {
        return face;
      }
    }
    return -1;
  }

  /** Leaves each inner face labelled with the face that it belongs to. */
  private void joinSlivers(boolean[] built) {
    double[] areas = plan.areas();
    double[] perimeters = new double[areas.length];
    for (int h = 0; h < plan.face.length; h++) {
      perimeters[plan.face[h]] += plan.face[h] == plan.face[h ^ 1] ? 0 : plan.length(h);
    }
    IntList slivers = new IntList();
    for (int face = 0; face < labels.length; face++) {
      if (labels[face] == Regions.NONE) {
        continue;
      }
      if (2 * areas[face] / perimeters[face] < (built[face] ? THINNEST_METRES : SLIVER_METRES)) {
        slivers.add(face);
      } else {
        labels[face] = face;
      }
    }
    // Round by round, so that a bundle of tracks is shared out between its two sides.
    for (int[] waiting = slivers.toArray(); waiting.length > 0; ) {
      int[] hosts = Arrays.stream(waiting).map(this::host).toArray();
      if (Arrays.stream(hosts).allMatch(host -> host == Painting.BARE)) {
        hosts[0] = waiting[0];
      }
      for (int i = 0; i < hosts.length; i++) {
        labels[waiting[i]] = hosts[i];
      }
      waiting = Arrays.stream(waiting).filter(face -> labels[face] == Painting.BARE).toArray();
    }
  }

  /** Returns the settled neighbour with the longest common border, or {@link Painting#BARE}. */
  private int host(int sliver) {
    Map<Integer, Double> shared = new HashMap<>();
    int best = Painting.BARE;
    double longest = 0;
    for (int h : borders.get(sliver)) {
      int label = labels[plan.face[h ^ 1]];
      if (label != Regions.NONE && label != Painting.BARE) {
        double length = shared.merge(label, plan.length(h), Double::sum);
        if (length > longest) {
          longest = length;
          best = label;
        }
      }
    }
    return best;
  }
}

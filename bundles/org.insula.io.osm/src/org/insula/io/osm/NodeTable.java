package org.insula.io.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;

/** The places of nodes by their ids, in 16 bytes a node. */
final class NodeTable {
  private final long[] ids;
  private final long[] places;

  /** Gathers nodes in any order. Of two with one id, the later counts. */
  static final class Builder {
    private final LongStream.Builder ids = LongStream.builder();
    private final LongStream.Builder places = LongStream.builder();

    void add(long id, long place) {
      if (place != Places.NOWHERE) {
        ids.add(id);
        places.add(place);
      }
    }

    NodeTable build() {
      return new NodeTable(ids.build().toArray(), places.build().toArray());
    }
  }

  private NodeTable(long[] givenIds, long[] givenPlaces) {
    if (isRising(givenIds)) {
      ids = givenIds;
      places = givenPlaces;
      return;
    }
    ids = givenIds.clone();
    Arrays.sort(ids);
    places = new long[ids.length];
    for (int i = 0; i < ids.length; i++) {
      places[Arrays.binarySearch(ids, givenIds[i])] = givenPlaces[i];
    }
  }

  /** Returns the unbroken runs of a way's nodes that are here. */
  List<List<Coordinate>> runs(long[] nodes) {
    List<List<Coordinate>> runs = new ArrayList<>(1);
    boolean broken = true;
    for (long node : nodes) {
      int at = Arrays.binarySearch(ids, node);
      if (at >= 0) {
        if (broken) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(Places.coordinate(places[at]));
      }
      broken = at < 0;
    }
    return runs;
  }

  private static boolean isRising(long[] values) {
    for (int i = 1; i < values.length; i++) {
      if (values[i] <= values[i - 1]) {
        return false;
      }
    }
    return true;
  }
}

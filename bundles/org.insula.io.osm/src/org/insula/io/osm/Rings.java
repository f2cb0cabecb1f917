package org.insula.io.osm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;

/**
 * Joins chains of points into rings, end to nearest end. Where an extract has cut ways off, it
 * bridges the gaps.
 */
final class Rings {
  /**
   * A closed ring.
   *
   * @param guessedShare how much of its length bridges gaps, from 0 to 1
   */
  record Ring(Coordinate[] corners, double guessedShare) {}

  private record Chain(List<Coordinate> points, double bridged) {
    Coordinate first() {
      return points.get(0);
    }

    Coordinate last() {
      return points.get(points.size() - 1);
    }

    double gap() {
      return first().distance(last());
    }

    double distanceFrom(Coordinate point) {
      return Math.min(point.distance(first()), point.distance(last()));
    }
  }

  private Rings() {}

  static List<Ring> join(List<List<Coordinate>> given) {
    List<Chain> chains = new ArrayList<>();
    given.forEach(points -> chains.add(new Chain(points, 0)));
    // Ends that meet go first, so that no guess takes an end that has a true partner.
    List<Chain> joined = grow(grow(chains, false), true);
    return joined.stream().map(Rings::close).toList();
  }

  private static List<Chain> grow(List<Chain> chains, boolean bridging) {
    List<Chain> done = new ArrayList<>();
    List<Chain> open = new ArrayList<>();
    chains.forEach(chain -> (chain.gap() == 0 ? done : open).add(chain));
    while (!open.isEmpty()) {
      Chain chain = extend(open.remove(0), open, bridging);
      Collections.reverse(chain.points());
      done.add(extend(chain, open, bridging));
    }
    return done;
  }

  private static Chain extend(Chain start, List<Chain> open, boolean bridging) {
    Chain chain = start;
    while (chain.gap() > 0) {
      int nearest = -1;
      double least = bridging ? chain.gap() : Double.MIN_VALUE;
      for (int i = 0; i < open.size() && least > 0; i++) {
        double distance = open.get(i).distanceFrom(chain.last());
        if (distance < least) {
          least = distance;
          nearest = i;
        }
      }
      if (nearest < 0) {
        break;
      }
      Chain next = open.remove(nearest);
      if (chain.last().distance(next.first()) > least) {
        Collections.reverse(next.points());
      }
      chain.points().addAll(next.points());
      chain = new Chain(chain.points(), chain.bridged() + least);
    }
    return chain;
  }

  private static Ring close(Chain chain) {
    double bridged = chain.bridged() + chain.gap();
    chain.points().add(chain.first().copy());
    Coordinate[] corners =
        CoordinateArrays.removeRepeatedPoints(chain.points().toArray(Coordinate[]::new));
    double length = 0;
    for (int i = 1; i < corners.length && bridged > 0; i++) {
      length += corners[i].distance(corners[i - 1]);
    }
    return new Ring(corners, bridged == 0 ? 0 : bridged / length);
  }
}

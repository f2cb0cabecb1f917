package org.insula.traffic.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.insula.core.shape.Line.Course;
import org.insula.traffic.lanes.Contacts.Contact;

/** Reads a road's heights from the decks, the tunnels and the ramps that the blocks draw. */
final class Profiles {
  private static final double STEP_METRES = 2.5;
  private static final double LONGEST_RAMP_METRES = 75;

  /** A ramp is wider than its carriageway, and has a parapet. */
  private static final double RAMP_MARGIN_METRES = 0.5;

  private Profiles() {}

  /** Returns the road's own line if all of it lies on the terrain, or at Z = 0. */
  static CentreLine of(Road road, List<Contact> contacts, List<District> near) {
    boolean onGround = road.rules().course() == Course.GROUND;
    List<Floor> floors = new ArrayList<>();
    for (District district : near) {
      for (Floor floor : district.floors()) {
        if (floor.extent().intersects(road.extent())) {
          floors.add(floor);
        }
      }
    }
    if (floors.isEmpty()) {
      return road.line();
    }
    CentreLine line = road.line().divided(STEP_METRES);
    double[] heights = new double[line.size()];
    Arrays.fill(heights, Double.NaN);
    if (!onGround) {
      sample(line, of(road.streetKey(), floors), heights);
    }
    if (isUnknown(heights)) {
      sample(line, floors.stream().filter(Floor::isGround).toList(), heights);
    }
    for (Contact contact : onGround ? contacts : List.<Contact>of()) {
      if (contact.other().rules().course() == Course.TUNNEL) {
        descend(line, contact.along(), of(contact.other().streetKey(), floors), heights);
      }
    }
    return isUnknown(heights) ? road.line() : line.withHeights(heights);
  }

  /**
   * Returns how far beyond a road's kerbs the hole of a ramp reaches, if the road leads into a
   * tunnel. Its pavements stay on the ground, so they must pass beside that hole.
   */
  static double roomForRamps(Road road, List<District> near) {
    double room = 0;
    for (District district : road.rules().course() == Course.GROUND ? near : List.<District>of()) {
      for (Road other : district.roads()) {
        if (other.rules().course() == Course.TUNNEL
            && other.rules().mode() == Mode.DRIVE
            && road.line().sharesAnEnd(other.line(), Contacts.SLACK_METRES)) {
          double wider = (other.rules().widthMetres() - road.rules().widthMetres()) / 2;
          room = Math.max(room, wider + RAMP_MARGIN_METRES);
        }
      }
    }
    return room;
  }

  /** Returns the height of the floor at a point that is nearest to some height, or NaN. */
  static double nearest(List<Floor> floors, double x, double y, double z) {
    double best = Double.NaN;
    for (Floor floor : floors) {
      double height = floor.heightAt(x, y);
      if (Double.isNaN(best) || Math.abs(height - z) < Math.abs(best - z)) {
        best = height;
      }
    }
    return best;
  }

  private static List<Floor> of(long streetKey, List<Floor> floors) {
    return floors.stream()
        .filter(floor -> !floor.isGround() && floor.streetKey() == streetKey)
        .toList();
  }

  private static boolean isUnknown(double[] heights) {
    return Arrays.stream(heights).allMatch(Double::isNaN);
  }

  /** Where another's floor shows in place of these, the line runs straight across the gap. */
  private static void sample(CentreLine line, List<Floor> floors, double[] heights) {
    int known = -1;
    for (int point = 0; point < heights.length; point++) {
      double before = known < 0 ? Double.NaN : heights[known];
      heights[point] = nearest(floors, line.x(point), line.y(point), before);
      if (!Double.isNaN(heights[point])) {
        for (int gap = known + 1; gap < point; gap++) {
          heights[gap] =
              known < 0
                  ? heights[point]
                  : before
                      + (heights[point] - before)
                          * (line.along(gap) - line.along(known))
                          / (line.along(point) - line.along(known));
        }
        known = point;
      }
    }
    if (known >= 0) {
      Arrays.fill(heights, known, heights.length, heights[known]);
    }
  }

  /** A tunnel's ramp is laid back into the road that ends at its mouth. */
  private static void descend(CentreLine line, double mouth, List<Floor> ramp, double[] heights) {
    boolean atStart = mouth < line.length() / 2;
    if ((atStart ? mouth : line.length() - mouth) > Contacts.SLACK_METRES) {
      return;
    }
    double before = Double.NaN;
    for (int step = 0; step < heights.length; step++) {
      int point = atStart ? step : heights.length - 1 - step;
      before = nearest(ramp, line.x(point), line.y(point), before);
      if (Double.isNaN(before) || Math.abs(line.along(point) - mouth) > LONGEST_RAMP_METRES) {
        return;
      }
      heights[point] = before;
    }
  }
}

package org.insula.traffic.lanes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.insula.geometry.Box;
import org.insula.terrain.HeightField;
import org.insula.traffic.lanes.Contacts.Contact;
import org.locationtech.jts.geom.Envelope;

/**
 * A road, cut at its junctions into links. Link n runs from cut n to cut n + 1, and has the lanes
 * that the rules give it: first those that run forward, each direction from its kerb inward.
 */
final class Track {
  /** Contacts closer together than this make one junction. */
  private static final double JUNCTION_METRES = 4;

  private static final double WIDEST_TURN_METRES = 12;

  /** How far above or below its own lane a turning vehicle may be. */
  static final double TURN_RISE_METRES = 6;

  final Road road;
  final Rules rules;
  final CentreLine line;
  final float[] cuts;

  /** For each cut, how far before it a turn begins. */
  final float[] radii;

  /**
   * For each contact: its cut, the other road's number, and the bits of the distance along that.
   */
  final int[] contacts;

  /** For each link, the keys of the blocks on its right and on its left. */
  final long[] blocks;

  /** Set once, before the network is published. */
  int firstLane;

  private final float widestMetres;

  /** How much farther out than usual its pavements run. */
  private final float asideMetres;

  Track(Road road, long ownerKey, List<District> near) {
    this.road = road;
    rules = road.rules();
    List<Contact> met = Contacts.of(road, near);
    line = Profiles.of(road, met, near);
    cuts = cutsAt(met, line.length());
    radii = new float[cuts.length];
    Arrays.fill(radii, radius(rules));
    contacts = new int[3 * met.size()];
    float widest = rules.widthMetres();
    for (int i = 0; i < met.size(); i++) {
      Contact contact = met.get(i);
      int cut = cutNear(contact.along());
      contacts[3 * i] = cut;
      contacts[3 * i + 1] = contact.otherRoad();
      contacts[3 * i + 2] = Float.floatToRawIntBits((float) contact.otherAlong());
      radii[cut] = Math.max(radii[cut], radius(contact.other().rules()));
      widest = Math.max(widest, contact.other().rules().widthMetres());
    }
    widestMetres = widest;
    asideMetres = rules.pavement() ? (float) Profiles.roomForRamps(road, near) : 0;
    blocks = new long[2 * links()];
    LanePoint point = new LanePoint();
    for (int side = 0; side < blocks.length; side++) {
      double middle = (cuts[side / 2] + cuts[side / 2 + 1]) / 2;
      locate(middle, side % 2 == 0, Math.max(1, rules.widthMetres() / 4), point);
      blocks[side] = blockAt(point, near, ownerKey);
    }
  }

  int links() {
    return cuts.length - 1;
  }

  int laneCount() {
    return links() * rules.lanes();
  }

  int link(int lane) {
    return (lane - firstLane) / rules.lanes();
  }

  boolean isForward(int lane) {
    return (lane - firstLane) % rules.lanes() < rules.forward();
  }

  int fromKerb(int lane) {
    int slot = (lane - firstLane) % rules.lanes();
    return slot < rules.forward() ? slot : slot - rules.forward();
  }

  /** Returns how far a lane lies from the centre line, toward the driving side. */
  double offsetMetres(int lane) {
    return rules.offsetMetres(fromKerb(lane)) + asideMetres;
  }

  /** Returns the lane nearest to the one asked for, or none if the link is one-way against it. */
  int lane(int link, boolean forward, int fromKerb) {
    int count = forward ? rules.forward() : rules.backward();
    return count == 0
        ? LaneNetwork.NO_LANE
        : firstLane
            + link * rules.lanes()
            + (forward ? 0 : rules.forward())
            + Math.min(fromKerb, count - 1);
  }

  int cutNear(double along) {
    int at = Arrays.binarySearch(cuts, (float) along);
    if (at >= 0) {
      return at;
    }
    int after = Math.max(1, Math.min(links(), -at - 1));
    return along - cuts[after - 1] <= cuts[after] - along ? after - 1 : after;
  }

  /** Finds the point that lies some metres to the right of one who travels the line either way. */
  void locate(double along, boolean forward, double rightMetres, LanePoint out) {
    // A direction taken over a stretch rounds the corners, so that no offset line folds back.
    double reach = Math.max(2, 1.5 * Math.abs(rightMetres)) * (forward ? 1 : -1);
    line.locate(along - reach, out);
    double fromX = out.x;
    double fromY = out.y;
    line.locate(along + reach, out);
    double chord = Math.sqrt((out.x - fromX) * (out.x - fromX) + (out.y - fromY) * (out.y - fromY));
    out.aheadX = chord > 0 ? (out.x - fromX) / chord : 1;
    out.aheadY = chord > 0 ? (out.y - fromY) / chord : 0;
    line.locate(along, out);
    out.x += rightMetres * out.aheadY;
    out.y -= rightMetres * out.aheadX;
  }

  /** Returns a box around every vehicle whose middle is on a link, even in a turn. */
  Box reach(int link, Optional<HeightField> terrain) {
    Envelope plan = new Envelope();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    LanePoint end = new LanePoint();
    for (int cut = link; cut <= link + 1; cut++) {
      line.locate(cuts[cut], end);
      plan.expandToInclude(end.x, end.y);
    }
    int last = line.segmentAt(cuts[link + 1]) + 1;
    for (int point = line.segmentAt(cuts[link]); point <= last; point++) {
      if (line.along(point) > cuts[link] && line.along(point) < cuts[link + 1]) {
        plan.expandToInclude(line.x(point), line.y(point));
      }
      heights.accept(Double.isNaN(line.z(point)) ? 0 : line.z(point));
    }
    double overhang = rules.mode().overhangMetres;
    double turn = Math.max(radii[link], radii[link + 1]);
    plan.expandBy(widestMetres / 2 + asideMetres + 2 * JUNCTION_METRES + turn + overhang);
    if (terrain.isPresent()) {
      Box ground =
          terrain
              .get()
              .boundsWithin(plan.getMinX(), plan.getMinY(), plan.getMaxX(), plan.getMaxY());
      heights = line == road.line() ? new DoubleSummaryStatistics() : heights;
      heights.accept(ground.minZ());
      heights.accept(ground.maxZ());
    }
    double rise = TURN_RISE_METRES + overhang + 2;
    return new Box(
        plan.getMinX(),
        plan.getMinY(),
        heights.getMin() - rise,
        plan.getMaxX(),
        plan.getMaxY(),
        heights.getMax() + rise);
  }

  static float radius(Rules rules) {
    double least = rules.mode() == Mode.WALK ? 2 : 4.5;
    return (float) Math.min(WIDEST_TURN_METRES, Math.max(least, rules.widthMetres() / 2 + 2));
  }

  private static float[] cutsAt(List<Contact> contacts, double length) {
    float[] cuts = new float[contacts.size() + 2];
    int count = 1;
    for (Contact contact : contacts) {
      if (contact.along() - cuts[count - 1] > JUNCTION_METRES
          && length - contact.along() > JUNCTION_METRES) {
        cuts[count++] = (float) contact.along();
      }
    }
    cuts[count++] = (float) length;
    return Arrays.copyOf(cuts, count);
  }

  private static long blockAt(LanePoint point, List<District> near, long otherwise) {
    for (District district : near) {
      if (district.outline().contains(point.x, point.y)) {
        return district.blockKey();
      }
    }
    return otherwise;
  }
}

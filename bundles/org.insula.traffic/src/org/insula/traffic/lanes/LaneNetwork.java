package org.insula.traffic.lanes;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.insula.core.CitySnapshot;
import org.insula.core.Progress;
import org.insula.core.TrafficSettings.Side;
import org.insula.geometry.Box;
import org.insula.terrain.HeightField;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The lanes of a city, by number. A lane runs one way from junction to junction, and is a part of a
 * half-street: it belongs to the block on its driving side. A network never changes, so any thread
 * may read it. An edit makes a new one, in which the lanes away from the edit keep their numbers.
 */
public final class LaneNetwork {
  public static final int NO_LANE = -1;

  final Map<Long, District> districts;
  final @Nullable Track[] tracks;
  final @Nullable Track[] trackOfLane;
  final Map<Long, Box> reaches;
  final Optional<HeightField> terrain;
  final CityLimits limits;
  private final boolean keepsLeft;
  private final Side side;

  /** The arrays and maps are taken over. */
  LaneNetwork(
      Map<Long, District> districts,
      @Nullable Track[] tracks,
      @Nullable Track[] trackOfLane,
      Map<Long, Box> reaches,
      Optional<HeightField> terrain,
      CityLimits limits,
      Side side) {
    this.limits = limits;
    this.districts = districts;
    this.tracks = tracks;
    this.trackOfLane = trackOfLane;
    this.reaches = reaches;
    this.terrain = terrain;
    this.side = side;
    keepsLeft =
        side == Side.AUTO
            ? districts.values().stream().mapToLong(District::leftVotes).sum() > 0
            : side == Side.LEFT;
  }

  /** Reads the streets of every block, and nothing else of them, on all cores. */
  public static LaneNetwork of(CitySnapshot city, Side side, Progress progress) {
    return empty(side).update(city, progress);
  }

  static LaneNetwork empty(Side side) {
    return new LaneNetwork(
        Map.of(),
        new Track[0],
        new Track[0],
        Map.of(),
        Optional.empty(),
        new CityLimits(new Envelope()),
        side);
  }

  /** Returns the network of another snapshot of the same open city. */
  public LaneNetwork update(CitySnapshot later, Progress progress) {
    return NetworkBuilder.update(this, later, progress);
  }

  public LaneNetwork withSide(Side value) {
    return value == side
        ? this
        : new LaneNetwork(districts, tracks, trackOfLane, reaches, terrain, limits, value);
  }

  public Side side() {
    return side;
  }

  public boolean keepsLeft() {
    return keepsLeft;
  }

  /** Returns the number after the last lane's. Some below it may be gone: see {@link #has}. */
  public int laneLimit() {
    return trackOfLane.length;
  }

  public boolean has(int lane) {
    return lane >= 0 && lane < trackOfLane.length && trackOfLane[lane] != null;
  }

  public IntStream lanes() {
    return IntStream.range(0, laneLimit()).filter(this::has);
  }

  /** Tells whether a lane of another network is here too, unchanged and by the same number. */
  public boolean shares(LaneNetwork other, int lane) {
    return has(lane) && other.has(lane) && trackOfLane[lane] == other.trackOfLane[lane];
  }

  /** Tells whether an edit has left every lane as it was. */
  public boolean hasSameLanes(LaneNetwork other) {
    return keepsLeft == other.keepsLeft && Arrays.equals(tracks, other.tracks);
  }

  public Rules rules(int lane) {
    return track(lane).rules;
  }

  public long streetKey(int lane) {
    return track(lane).road.streetKey();
  }

  /** Tells whether a lane runs the way that its street's line does. */
  public boolean isForward(int lane) {
    return track(lane).isForward(lane);
  }

  /** Numbers the lanes of one direction from 0, at the kerb. */
  public int fromKerb(int lane) {
    return track(lane).fromKerb(lane);
  }

  /** Returns the length along the street's centre line, in plan. */
  public float length(int lane) {
    Track track = track(lane);
    int link = track.link(lane);
    return track.cuts[link + 1] - track.cuts[link];
  }

  /** Returns the innermost lane that runs back beside this one, or none. */
  public int opposite(int lane) {
    Track track = track(lane);
    return track.lane(track.link(lane), !track.isForward(lane), Integer.MAX_VALUE);
  }

  public long blockKey(int lane) {
    Track track = track(lane);
    return track.blocks[2 * track.link(lane) + (track.isForward(lane) != keepsLeft ? 0 : 1)];
  }

  /** Returns a box around all that can travel on a block's half-streets. */
  public Box reach(long blockKey) {
    return reaches.getOrDefault(blockKey, Box.EMPTY);
  }

  /** Returns how much of a lane's start, or of its end, is taken up by turning. */
  public double turnMetres(int lane, boolean atEnd) {
    Track track = track(lane);
    int cut = track.link(lane) + (track.isForward(lane) == atEnd ? 1 : 0);
    return Math.min(track.radii[cut], length(lane) / 2);
  }

  /** Finds a point of a lane, which goes on along its street beyond its own ends. */
  public void locate(int lane, double metres, LanePoint out) {
    Track track = track(lane);
    int link = track.link(lane);
    boolean forward = track.isForward(lane);
    track.locate(
        forward ? track.cuts[link] + metres : track.cuts[link + 1] - metres,
        forward,
        track.offsetMetres(lane) * (keepsLeft ? -1 : 1),
        out);
  }

  /** Returns the distances along a lane at which it bends, with both its ends. */
  public double[] bends(int lane) {
    Track track = track(lane);
    int link = track.link(lane);
    double from = track.cuts[link];
    double length = length(lane);
    DoubleStream inner =
        IntStream.rangeClosed(track.line.segmentAt(from), track.line.segmentAt(from + length))
            .mapToDouble(point -> track.line.along(point) - from)
            .filter(metres -> metres > 0.01 && metres < length - 0.01)
            .map(metres -> track.isForward(lane) ? metres : length - metres);
    return DoubleStream.concat(inner, DoubleStream.of(0, length)).sorted().toArray();
  }

  public double height(LanePoint point) {
    return height(point, 0, 0);
  }

  /**
   * Returns the height of the road some metres beside a point. Decks and tunnels are level across.
   */
  public double height(LanePoint point, double east, double north) {
    return point.groundShare > 0 && terrain.isPresent()
        ? point.ownZ + point.groundShare * terrain.get().heightAt(point.x + east, point.y + north)
        : point.ownZ;
  }

  Track track(int lane) {
    return Objects.requireNonNull(trackOfLane[lane]);
  }
}

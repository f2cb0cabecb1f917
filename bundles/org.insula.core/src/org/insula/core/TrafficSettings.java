package org.insula.core;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What moves in a city.
 *
 * @param speed simulated seconds to a second
 * @param playing whether it moves when the city is opened
 * @param assets by their role: {@link #REPLAY}, or the kind of vehicle that a model stands for
 */
public record TrafficSettings(
    int vehicles, long seed, double speed, boolean playing, Side side, Map<String, Asset> assets) {
  public static final TrafficSettings DEFAULT =
      new TrafficSettings(0, 1, 1, true, Side.AUTO, Map.of());
  public static final String REPLAY = "replay";
  private static final double SLOWEST = 0.1;
  private static final double FASTEST = 32;

  /** The side of the street that traffic keeps to. */
  public enum Side {
    /** As the city's streets suggest. */
    AUTO,
    RIGHT,
    LEFT
  }

  /** A file that was read into a pack of the city. */
  public record Asset(String file, String pack) {}

  public TrafficSettings {
    if (vehicles < 0) {
      throw new Refusal("The number of vehicles cannot be less than 0.");
    }
    if (!(speed >= SLOWEST && speed <= FASTEST)) {
      throw new Refusal("The speed of traffic must be from 0.1 to 32 times real time.");
    }
    assets = Map.copyOf(assets);
  }

  public Optional<Asset> asset(String role) {
    return Optional.ofNullable(assets.get(role));
  }

  public TrafficSettings withVehicles(int value) {
    return new TrafficSettings(value, seed, speed, playing, side, assets);
  }

  public TrafficSettings withSeed(long value) {
    return new TrafficSettings(vehicles, value, speed, playing, side, assets);
  }

  public TrafficSettings withSpeed(double value) {
    return new TrafficSettings(vehicles, seed, value, playing, side, assets);
  }

  public TrafficSettings withPlaying(boolean value) {
    return new TrafficSettings(vehicles, seed, speed, value, side, assets);
  }

  public TrafficSettings withSide(Side value) {
    return new TrafficSettings(vehicles, seed, speed, playing, value, assets);
  }

  public TrafficSettings withAsset(String role, Optional<Asset> asset) {
    Map<String, Asset> changed = new HashMap<>(assets);
    asset.ifPresentOrElse(value -> changed.put(role, value), () -> changed.remove(role));
    return new TrafficSettings(vehicles, seed, speed, playing, side, changed);
  }
}

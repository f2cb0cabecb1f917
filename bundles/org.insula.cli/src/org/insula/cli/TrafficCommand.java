package org.insula.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.insula.core.Progress;
import org.insula.core.TrafficSettings;
import org.insula.core.Words;
import org.insula.operations.Cities;
import org.insula.operations.traffic.TrafficEdits;
import org.insula.store.CityChange;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.traffic.lanes.LaneNetwork;
import org.insula.traffic.lanes.Mode;
import org.insula.traffic.simulation.Seating;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "traffic",
    description = "Describes a city's lanes, and changes the traffic that is saved with it.")
final class TrafficCommand extends CityCommand {

  @Mixin TrafficFlags traffic = new TrafficFlags();

  @Option(
      names = "--speed",
      paramLabel = "TIMES",
      description = "How fast it plays in the workbench, from 0.1 to 32.")
  Optional<Double> speed = Optional.empty();

  @Option(
      names = "--reset",
      description = "Begins from no traffic, no replay and Insula's own models.")
  boolean reset;

  @Override
  void run(Progress progress) {
    try (CityDocument document = CityDocument.open(city)) {
      CityState state = document.state();
      TrafficSettings base = reset ? TrafficSettings.DEFAULT : state.traffic();
      TrafficSettings wanted = traffic.over(base, this).withSpeed(speed.orElse(base.speed()));
      TrafficEdits edits = new TrafficEdits(state, "Change Traffic").change(saved -> wanted);
      traffic.models().forEach((kind, file) -> edits.setModel(kind, file, progress));
      traffic.replay().ifPresent(file -> edits.setReplay(file, progress));
      LaneNetwork lanes = LaneNetwork.of(state, wanted.side(), progress);
      CityChange change = edits.finish(() -> lanes);
      if (!change.isEmpty()) {
        document.execute(change);
        Cities.save(document, progress);
      }
      print(describe(document.state().traffic(), lanes));
    }
  }

  private static Map<String, Object> describe(TrafficSettings settings, LaneNetwork lanes) {
    Map<String, Object> kilometres = new LinkedHashMap<>();
    for (Mode mode : Mode.values()) {
      double metres =
          lanes
              .lanes()
              .filter(lane -> lanes.rules(lane).mode() == mode)
              .mapToDouble(lanes::length)
              .sum();
      kilometres.put(Words.of(mode), Rounding.figure(metres / 1000));
    }
    Map<String, Object> files = new TreeMap<>();
    settings.assets().forEach((role, asset) -> files.put(role, asset.file()));
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("lanes", lanes.lanes().count());
    result.put("laneKm", kilometres);
    result.put("capacity", new Seating(lanes).capacity());
    result.put("drivingSide", lanes.keepsLeft() ? "left" : "right");
    result.put("vehicles", (long) settings.vehicles());
    result.put("seed", settings.seed());
    result.put("speed", settings.speed());
    result.put("files", files);
    return result;
  }
}

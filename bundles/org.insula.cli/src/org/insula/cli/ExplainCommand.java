package org.insula.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.operations.view.Approach;
import org.insula.operations.view.Pose;
import org.insula.operations.view.ViewOptions;
import org.insula.scene.Scene;
import org.insula.store.CityDocument;
import org.insula.store.CityState;
import org.insula.store.ObjectRow;
import org.insula.traffic.Traffic;
import org.insula.visibility.Camera;
import org.insula.visibility.DrawList;
import org.insula.visibility.Explanation;
import org.insula.visibility.VehicleReasons;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "explain", description = "Says why an object is or is not drawn.")
final class ExplainCommand extends CityCommand {

  @Option(
      names = "--id",
      required = true,
      paramLabel = "ID",
      description = "The object, as the objects command lists it; or vehicle/N, from 0.")
  String id = "";

  @Option(
      names = "--step",
      paramLabel = "DX,DY,DZ",
      description =
          "Explain a frame in flight, which may use impostors: the camera has come by so many metres a frame.")
  @Nullable String step;

  @Mixin CameraFlags camera = new CameraFlags();
  @Mixin ViewFlags view = new ViewFlags();
  @Mixin MotionFlags motion = new MotionFlags();

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    ViewOptions options = view.options(this);
    Optional<Pose> pose = camera.pose(this);
    Optional<Vector3d> pace =
        Optional.ofNullable(step).map(text -> CameraFlags.point(this, "--step", text));
    if (pace.filter(metres -> !(metres.length() <= Camera.FAR_METRES)).isPresent()) {
      throw usage("--step takes a move of at most 60 km, not '" + step + "'.");
    }
    try (CityDocument document = scenario.open(city, progress)) {
      options = options.withTraffic(motion.start(this, document.state(), progress.part(0, 0)));
      Function<DrawList, Explanation> subject = subject(document.state(), options.traffic());
      options = options.withFilter(view.filter(this, document.state(), progress.part(0, 0.1)));
      Scene scene = options.scene(document.state(), progress.part(0.1, 0.5));
      Camera viewer = options.camera(pose, scene);
      DrawList frame =
          pace.isPresent()
              ? Approach.to(viewer, pace.get(), scene, options, progress.part(0.5, 1))
              : options.culler().cull(scene, viewer, options.culling(), progress.part(0.5, 1));
      frame.shortfall().ifPresent(progress::warn);
      Explanation why = subject.apply(frame);
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("drawn", why.isDrawn());
      result.put("stage", why.stage().map(Object.class::cast).orElse(Json.NULL));
      result.put("reason", why.reason());
      result.put("lod", why.lod().map(Object.class::cast).orElse(Json.NULL));
      result.put("path", why.path().stream().map(scene.index()::key).toList());
      result.put("triangles", why.triangles());
      print(result);
    }
  }

  private Function<DrawList, Explanation> subject(CityState state, Optional<Traffic> traffic) {
    OptionalInt vehicle = traffic.map(moving -> moving.find(id)).orElse(OptionalInt.empty());
    if (vehicle.isPresent()) {
      return frame -> VehicleReasons.of(frame, vehicle.getAsInt());
    }
    String advice =
        id.startsWith(Traffic.ID_PREFIX) ? MotionFlags.IDS : "The objects command lists them.";
    ObjectRow object =
        state
            .search()
            .object(id)
            .orElseThrow(
                () -> new Refusal(city + " has no object with the id '" + id + "'. " + advice));
    return frame -> Explanation.of(frame, object.key());
  }
}

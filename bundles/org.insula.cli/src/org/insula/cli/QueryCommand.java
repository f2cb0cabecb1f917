package org.insula.cli;

import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.core.Words;
import org.insula.index.IndexBuilder;
import org.insula.index.NoTree;
import org.insula.operations.view.QueryKind;
import org.insula.scene.Scene;
import org.insula.store.CityDocument;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "query",
    description = "Lists the objects that a tree finds, from near to far, as CSV.")
final class QueryCommand extends CityCommand {
  private static final double FARTHEST_METRES = 1e8;

  @Option(
      names = "--kind",
      required = true,
      paramLabel = "KIND",
      description = "point, nearest, box, ray, frustum or pick.")
  String kind = "";

  @Option(
      names = "--from",
      required = true,
      paramLabel = "X,Y,Z",
      description = "The point, a corner of the box, or the eye.")
  String from = "";

  @Option(
      names = "--to",
      paramLabel = "X,Y,Z",
      description = "The opposite corner, or what the eye looks at.")
  @Nullable String to;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most objects to list; by default all, and for nearest 10.")
  @Nullable Integer limit;

  @Mixin IndexFlags index = new IndexFlags();

  @Mixin ScenarioOption scenario = new ScenarioOption();

  @Override
  void run(Progress progress) {
    QueryKind chosen = choice("--kind", QueryKind.class, kind);
    if (chosen.needsTwoPoints() == (to == null)) {
      throw usage("--kind " + Words.of(chosen) + (to == null ? " needs --to." : " takes no --to."));
    }
    Vector3d first = point("--from", from);
    Vector3d second = to == null ? first : point("--to", to);
    if (to != null && first.distance(second) < 1e-6) {
      throw usage("--from and --to are the same point.");
    }
    int most = most(chosen);
    IndexBuilder builder = index.builder(this);
    try (CityDocument document = scenario.open(city, progress)) {
      RowPrinter rows = new RowPrinter(out(), json, "id", "distance", "x", "y", "z");
      for (QueryKind.Answer answer :
          chosen.ask(
              Scene.build(document.state(), new NoTree(), progress).withPieces(builder, progress),
              first,
              second,
              most)) {
        rows.print(
            answer.objectKey() == 0 ? Json.NULL : document.state().objectId(answer.objectKey()),
            Rounding.metres(answer.distance()),
            Rounding.metres(answer.point().x()),
            Rounding.metres(answer.point().y()),
            Rounding.metres(answer.point().z()));
      }
      rows.finish();
    }
  }

  private int most(QueryKind chosen) {
    Integer given = limit;
    if (given == null) {
      return chosen == QueryKind.NEAREST ? 10 : Integer.MAX_VALUE;
    }
    if (given < 1) {
      throw usage("--limit must be at least 1.");
    }
    return given;
  }

  private Vector3d point(String flag, @Nullable String text) {
    Vector3d point = CameraFlags.point(this, flag, text);
    if (!(point.length() < FARTHEST_METRES)) {
      throw usage("A coordinate of " + flag + " is out of range.");
    }
    return point;
  }
}

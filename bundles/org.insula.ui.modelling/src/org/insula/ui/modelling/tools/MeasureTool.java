package org.insula.ui.modelling.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.scene.BlockModel;
import org.insula.scene.Pick;
import org.insula.scene.Triangles;
import org.insula.ui.viewport.Pen;
import org.insula.ui.viewport.Pointer;
import org.insula.urban.edit.Measurement;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Measures between points on any surface. It changes nothing. */
final class MeasureTool extends TraceTool {
  private boolean done;
  private boolean closed;

  MeasureTool(Workshop shop) {
    super(shop);
  }

  @Override
  public String hint() {
    if (points.size() < 2) {
      return "Point at a roof for its height. Click points for lengths, rises and areas";
    }
    Measurement all = Measurement.of(Outlines.coordinates(measured(points)));
    return "Length "
        + Inks.metres(all.length())
        + ", in plan "
        + Inks.metres(all.planLength())
        + ", rise "
        + Inks.metres(all.rise())
        + (all.squareMetres() > 0 ? ", area " + Inks.squareMetres(all.squareMetres()) : "");
  }

  @Override
  Optional<Snapping.Snapped> locate(Pointer pointer) {
    return shop.city()
        .pointing()
        .pick(pointer.ray())
        .map(
            pick ->
                cornersOf(pick)
                    .filter(corner -> shop.snapping().toCorners(pointer))
                    .filter(corner -> Snapping.isWithinReach(pointer, corner))
                    .min(Comparator.comparingDouble(pointer::pointsFrom))
                    .map(corner -> new Snapping.Snapped(corner, true))
                    .orElseGet(() -> new Snapping.Snapped(pick.point(), false)));
  }

  @Override
  public void hover(Optional<Pointer> pointer) {
    super.hover(done ? Optional.empty() : pointer);
  }

  @Override
  public boolean click(Pointer pointer) {
    if (done) {
      cancel();
    }
    super.click(pointer);
    closed = done;
    return true;
  }

  @Override
  void complete() {
    done = true;
  }

  @Override
  public void stepBack() {
    done = false;
    closed = false;
    super.stepBack();
  }

  @Override
  public boolean cancel() {
    done = false;
    closed = false;
    return super.cancel();
  }

  @Override
  void sketch(Pen pen, List<Vector3dc> trace) {
    Vector3dc last = trace.get(trace.size() - 1);
    if (trace.size() == 1) {
      Vector3d foot = shop.snapping().onGround(last.x(), last.y());
      if (last.distance(foot) > 0.05) {
        pen.path(List.of(foot, last), 1.5, Inks.UP);
        pen.caption(last, Inks.metres(last.z() - foot.z) + " above the ground");
      }
      return;
    }
    Measurement all = Measurement.of(Outlines.coordinates(measured(trace)));
    boolean encloses = trace.size() > 2 && Outlines.fill(pen, trace);
    pen.path(measured(trace), 2, Inks.PLAIN);
    pen.caption(
        last,
        Inks.metres(all.length())
            + (Math.abs(all.rise()) > 0.05 ? " · rise " + Inks.metres(all.rise()) : "")
            + (encloses ? " · " + Inks.squareMetres(all.squareMetres()) : ""));
  }

  private List<Vector3dc> measured(List<Vector3dc> trace) {
    return closed ? Stream.concat(trace.stream(), Stream.of(trace.get(0))).toList() : trace;
  }

  private Stream<Vector3dc> cornersOf(Pick pick) {
    if (pick.triangle() == Pick.TERRAIN || pick.triangle() == Pick.COARSE) {
      return Stream.empty();
    }
    BlockModel model =
        shop.city().scene().block(pick.blockKey()).orElseThrow().finePage().resident();
    if (model == null) {
      return Stream.empty();
    }
    Triangles triangles = model.triangles();
    return IntStream.range(0, 3)
        .map(corner -> triangles.vertex(3 * pick.triangle() + corner))
        .mapToObj(
            vertex ->
                new Vector3d(
                    triangles.coordinate(vertex, 0),
                    triangles.coordinate(vertex, 1),
                    triangles.coordinate(vertex, 2)));
  }
}

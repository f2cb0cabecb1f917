package org.insula.ui.modelling.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.insula.core.Feature;
import org.insula.core.shape.Line;
import org.insula.geometry.Box;
import org.insula.ui.viewport.Pen;
import org.insula.ui.viewport.Pointer;
import org.insula.urban.edit.Corners;
import org.insula.urban.edit.FeatureEdits;
import org.insula.urban.edit.ObjectEdits;
import org.insula.urban.edit.Property;
import org.insula.visibility.Camera;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Moves, adds and removes the corners of one object, and drags its height or its width. */
final class ReshapeTool extends HandleTool {
  /** A side that looks shorter has no room for a knob in its middle. */
  private static final double SHORTEST_SIDE_POINTS = 36;

  private static final double LENGTH_ARM = 0.5;

  private Optional<Choice> chosen = Optional.empty();
  private Optional<Plan> plan = Optional.empty();

  private record Choice(Subject subject, int corner) {}

  /** An object's corners in the order of their numbers, with their places in space. */
  private record Plan(
      Subject subject, Map<Coordinate, Vector3dc> corners, List<LineSegment> sides) {
    Vector3dc at(Coordinate corner) {
      return Objects.requireNonNull(corners.get(corner));
    }

    Vector3d middleOf(LineSegment side) {
      return new Vector3d(at(side.p0)).lerp(at(side.p1), 0.5);
    }

    List<Vector3dc> neighboursOf(Coordinate corner) {
      return sides.stream()
          .filter(side -> side.p0.equals2D(corner) || side.p1.equals2D(corner))
          .map(side -> at(side.p0.equals2D(corner) ? side.p1 : side.p0))
          .toList();
    }
  }

  ReshapeTool(Workshop shop) {
    super(shop);
  }

  @Override
  String hint(Subject subject) {
    if (subject.survey().single().isEmpty()) {
      return "Select one object to reshape";
    }
    if (planOf(subject).corners().isEmpty()) {
      return "This object has no footprint to edit. Drag the arrow to set its height";
    }
    return chosenCorner(subject).isPresent()
        ? "Delete removes this corner"
        : "Drag a corner, a side's dot to add one, or the arrow. Click a corner to delete it";
  }

  @Override
  List<Handle> handles(Subject subject, Camera camera) {
    Plan shape = planOf(subject);
    List<Handle> handles = new ArrayList<>();
    subject
        .survey()
        .single()
        .flatMap(
            feature ->
                feature.shape() instanceof Line line
                    ? widthKnob(shape, feature, line, camera)
                    : heightKnob(feature, camera))
        .ifPresent(handles::add);
    for (LineSegment side : shape.sides()) {
      Vector3d middle = shape.middleOf(side);
      if (side.getLength() > SHORTEST_SIDE_POINTS * Pointer.metresPerPoint(camera, middle)) {
        List<Vector3dc> ends = List.of(shape.at(side.p0), shape.at(side.p1));
        handles.add(
            Knob.at(
                Knob.Form.DOT,
                middle,
                Inks.NOTE,
                start -> new CornerDrag(shop, subject, side.midPoint(), ends)));
      }
    }
    int marked = chosenCorner(subject).orElse(-1);
    int index = 0;
    for (Coordinate corner : shape.corners().keySet()) {
      handles.add(
          Knob.at(
              Knob.Form.DISC,
              shape.at(corner),
              index++ == marked ? Inks.SNAPPED : Inks.PLAIN,
              start -> new CornerDrag(shop, subject, corner, shape.neighboursOf(corner))));
    }
    return handles;
  }

  @Override
  void sketchGuides(Subject subject, Pen pen) {
    Plan shape = planOf(subject);
    shape
        .sides()
        .forEach(side -> pen.path(List.of(shape.at(side.p0), shape.at(side.p1)), 1.5, Inks.PLAIN));
  }

  @Override
  public boolean click(Pointer pointer) {
    chosen =
        editable()
            .flatMap(
                subject -> {
                  List<Vector3dc> corners = List.copyOf(planOf(subject).corners().values());
                  return corners.stream()
                      .filter(corner -> Snapping.isWithinReach(pointer, corner))
                      .min(Comparator.comparingDouble(pointer::pointsFrom))
                      .map(corner -> new Choice(subject, corners.indexOf(corner)));
                });
    shop.changed();
    return super.click(pointer);
  }

  @Override
  public boolean deletePart() {
    Optional<Integer> corner = editable().flatMap(this::chosenCorner);
    corner.ifPresent(
        index -> {
          long key = editable().orElseThrow().survey().keys().get(0);
          shop.commit(
              "Remove Corner",
              (state, progress) -> new ObjectEdits(state, progress).removeCorner(key, index),
              pen -> {});
        });
    return corner.isPresent();
  }

  private Optional<Integer> chosenCorner(Subject subject) {
    return chosen.filter(choice -> choice.subject() == subject).map(Choice::corner);
  }

  private Plan planOf(Subject subject) {
    if (plan.filter(known -> known.subject() == subject).isEmpty()) {
      Map<Coordinate, Vector3dc> corners = new LinkedHashMap<>();
      List<LineSegment> sides = new ArrayList<>();
      for (Feature feature : subject.survey().single().stream().toList()) {
        double foot = subject.survey().bounds().minZ();
        for (Coordinate corner : Corners.of(feature)) {
          corners.put(
              corner,
              Ghost.isFlat(feature)
                  ? shop.snapping().onGround(corner.x, corner.y)
                  : new Vector3d(corner.x, corner.y, foot));
        }
        Corners.plans(feature).flatMap(Corners::edges).forEach(sides::add);
      }
      Plan made = new Plan(subject, corners, sides);
      if (!shop.city().pointing().isSettled()) {
        // Its heights may be guesses.
        return made;
      }
      plan = Optional.of(made);
    }
    return plan.orElseThrow();
  }

  private Optional<Handle> heightKnob(Feature feature, Camera camera) {
    if (Ghost.isFlat(feature) || !Property.HEIGHT.appliesTo(feature)) {
      return Optional.empty();
    }
    Box box = feature.bounds();
    Vector3dc up = AXES.get(2);
    Vector3d top = new Vector3d(box.centreX(), box.centreY(), box.maxZ());
    return Optional.of(
        arrow(
            top,
            up,
            camera,
            start ->
                new LengthDrag(
                    shop,
                    feature.key(),
                    Property.HEIGHT,
                    now -> box.sizeZ() + now.along(top, up) - start.along(top, up),
                    (pen, metres) -> {
                      Ghost.of(FeatureEdits.withHeight(feature, metres))
                          .sketch(pen, shop.city().scene().ground());
                      pen.caption(
                          new Vector3d(top.x, top.y, box.minZ() + metres), Inks.metres(metres));
                    })));
  }

  /** Stands at the kerb, as near to the middle of the picture as the line comes. */
  private Optional<Handle> widthKnob(Plan shape, Feature feature, Line line, Camera camera) {
    Pointer middle = new Pointer(camera, camera.width() / 2.0, camera.height() / 2.0, false, false);
    return shape.sides().stream()
        .filter(side -> side.getLength() > 0)
        .min(Comparator.comparingDouble(side -> middle.pointsFrom(shape.middleOf(side))))
        .map(
            side -> {
              Vector3d out =
                  new Vector3d(side.p0.y - side.p1.y, side.p1.x - side.p0.x, 0).normalize();
              Vector3d kerb = shape.middleOf(side).fma(line.width() / 2, out);
              List<List<Vector3dc>> runs = Outlines.of(feature, shape::at);
              return arrow(
                  kerb,
                  out,
                  camera,
                  start ->
                      new LengthDrag(
                          shop,
                          feature.key(),
                          Property.WIDTH,
                          now -> line.width() + 2 * (now.along(kerb, out) - start.along(kerb, out)),
                          (pen, metres) -> {
                            runs.forEach(run -> Outlines.band(pen, run, metres));
                            pen.caption(kerb, Inks.metres(metres));
                          }));
            });
  }

  private static Handle arrow(
      Vector3dc root, Vector3dc unit, Camera camera, Function<Pointer, Handle.Drag> starter) {
    Vector3d tip = new Vector3d(root).fma(LENGTH_ARM * Handle.arm(camera, root), unit);
    return new Knob(Knob.Form.ARROW, root, tip, Inks.UP, starter);
  }
}

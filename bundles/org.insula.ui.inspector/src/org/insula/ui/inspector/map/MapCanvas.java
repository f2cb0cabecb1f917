package org.insula.ui.inspector.map;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.insula.geometry.Box;
import org.insula.scene.Ground;
import org.insula.scene.Scene;
import org.insula.ui.city.Extents;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Pose;
import org.insula.ui.inspector.parts.Controls;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.inspector.parts.Sight;
import org.insula.ui.parts.LatestJob;
import org.insula.visibility.Camera;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The map. Blocks and cells are kept as an image, which is moved and stretched until a drag or a
 * zoom rests.
 */
final class MapCanvas {
  private static final int REFRESH_MILLISECONDS = 250;
  private static final int REST_MILLISECONDS = 120;
  private static final int CLICK_SLACK_POINTS = 4;
  private static final double ZOOM_PER_LINE = 0.9;
  private static final int MOST_OUTLINED = 1000;
  private static final int MOST_BOXED = 100;
  private static final int CAMERA = 0xE8741C;
  private static final int SELECTED = 0x0A6CFF;

  private final OpenCity city;
  private final Canvas canvas;
  private final LatestJob marking;
  private final LatestJob choosing;
  private final Runnable rest = this::rest;
  private Optional<Job> loading = Optional.empty();
  private List<BlockShape> blocks = List.of();
  private Marks selected = new Marks(List.of(), List.of());
  private Optional<Sheet> chosen = Optional.empty();
  private Optional<Base> base = Optional.empty();
  private Optional<Press> press = Optional.empty();
  private boolean dragged;

  private record Base(Sheet sheet, Image image) {}

  private record Press(int x, int y, Sheet sheet) {}

  /** The outlines of the selected blocks, and the boxes of all else that is selected. */
  private record Marks(List<Geometry> outlines, List<Box> boxes) {
    static Marks of(List<Item> items, List<BlockShape> blocks, Scene scene) {
      Set<Item> wanted =
          items.stream().filter(Item.OfBlock.class::isInstance).collect(Collectors.toSet());
      return new Marks(
          blocks.stream()
              .filter(block -> wanted.contains(new Item.OfBlock(block.summary().key())))
              .limit(MOST_OUTLINED)
              .map(BlockShape::outline)
              .toList(),
          items.stream()
              .limit(MOST_BOXED)
              .filter(item -> !wanted.contains(item))
              .map(item -> Extents.of(List.of(item), scene).bounds(scene))
              .filter(box -> !box.isEmpty())
              .toList());
    }
  }

  MapCanvas(Composite parent, OpenCity city) {
    this.city = city;
    canvas = new Canvas(parent, SWT.NONE);
    Controls.fill(canvas);
    marking = new LatestJob(city, canvas);
    choosing = new LatestJob(city, canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> moved());
    canvas.addListener(SWT.Dispose, event -> base.ifPresent(old -> old.image.dispose()));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          press = Optional.of(new Press(event.x, event.y, sheet()));
          dragged = false;
        });
    canvas.addListener(SWT.MouseMove, event -> press.ifPresent(from -> drag(from, event)));
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseVerticalWheel, this::zoom);
    city.frameDrawn().listenEvery(REFRESH_MILLISECONDS, canvas, canvas::redraw);
    city.selection().listen(canvas, this::mark);
    city.sceneChanged().listen(canvas, this::load);
    load();
  }

  Control control() {
    return canvas;
  }

  private Sheet whole() {
    return Sheet.fitting(city.scene().bounds(), canvas.getSize());
  }

  private Sheet sheet() {
    return chosen.map(sheet -> sheet.resized(canvas.getSize())).orElseGet(this::whole);
  }

  private void load() {
    Scene scene = city.scene();
    List<BlockShape> earlier = blocks;
    Box all = scene.bounds();
    Envelope window =
        chosen.isPresent()
            ? sheet().window()
            : new Envelope(all.minX(), all.maxX(), all.minY(), all.maxY());
    loading.ifPresent(Job::cancel);
    Job job =
        city.start(
            "Drawing the map",
            progress -> BlockShape.of(scene, window, earlier, progress),
            shapes -> {
              if (!canvas.isDisposed() && scene == city.scene()) {
                blocks = shapes;
                mark();
                forgetBase();
              }
            });
    loading = Optional.of(job);
  }

  private void rest() {
    forgetBase();
    if (!canvas.isDisposed()
        && chosen.isPresent()
        && blocks.stream().anyMatch(BlockShape::sketch)) {
      load();
    }
  }

  private void mark() {
    Scene scene = city.scene();
    List<Item> items = city.selection().items();
    List<BlockShape> shapes = blocks;
    marking.look(
        "Marking the map",
        progress -> Marks.of(items, shapes, scene),
        marks -> {
          selected = marks;
          canvas.redraw();
        });
  }

  private void moved() {
    canvas.redraw();
    canvas.getDisplay().timerExec(REST_MILLISECONDS, rest);
  }

  private void forgetBase() {
    if (!canvas.isDisposed()) {
      base.ifPresent(old -> old.image.dispose());
      base = Optional.empty();
      canvas.redraw();
    }
  }

  private void drag(Press from, Event event) {
    dragged |= Math.abs(event.x - from.x) + Math.abs(event.y - from.y) > CLICK_SLACK_POINTS;
    if (dragged) {
      chosen = Optional.of(from.sheet.dragged(event.x - from.x, event.y - from.y));
      moved();
    }
  }

  /** Zooming out ends at the whole city, in the middle. */
  private void zoom(Event event) {
    double widest = whole().metresPerPoint();
    chosen =
        Optional.of(sheet().zoomed(event.x, event.y, Math.pow(ZOOM_PER_LINE, event.count)))
            .filter(sheet -> sheet.metresPerPoint() < widest);
    moved();
  }

  private void release(Event event) {
    if (press.isPresent() && !dragged) {
      Coordinate place = sheet().place(event.x, event.y);
      if (event.button == 1) {
        goTo(place);
      } else {
        Ground ground = city.scene().ground();
        choosing.look(
            "Finding the block",
            progress ->
                ground.blockAt(place.x, place.y).stream()
                    .map(block -> new Item.OfBlock(block.blockKey()))
                    .toList(),
            found -> city.selection().set(found, this));
      }
    }
    press = Optional.empty();
  }

  /**
   * Puts a place in the middle of the picture, from the same direction and no farther than it can
   * be made out.
   */
  private void goTo(Coordinate place) {
    Pose pose = city.viewpoint().pose();
    Pose down =
        new Pose(
            new Vector3d(place.x, place.y, city.probe().ground(place.x, place.y)),
            pose.headingRadians(),
            Math.min(pose.pitchRadians(), Math.toRadians(-20)));
    double distance =
        Math.max(
            120,
            Math.min(900, city.probe().focus(pose.eye(), pose.forward()).distance(pose.eye())));
    city.viewpoint()
        .flyTo(city.probe().aboveGround(pose, down.move(down.forward().mul(-distance))));
  }

  private void paint(GC gc) {
    Sheet sheet = sheet();
    Base drawn = base.orElseGet(() -> drawBase(sheet));
    base = Optional.of(drawn);
    Coordinate corner = drawn.sheet.place(0, 0);
    double stretch = drawn.sheet.metresPerPoint() / sheet.metresPerPoint();
    Point size = new Point(drawn.image.getBounds().width, drawn.image.getBounds().height);
    gc.drawImage(
        drawn.image,
        0,
        0,
        size.x,
        size.y,
        Math.round(sheet.x(corner.x)),
        Math.round(sheet.y(corner.y)),
        (int) Math.round(size.x * stretch),
        (int) Math.round(size.y * stretch));
    gc.setAntialias(SWT.ON);
    city.drawing()
        .frozen()
        .ifPresent(camera -> paintCamera(gc, sheet, camera, Palette.FROZEN, true));
    city.lastFrame()
        .ifPresent(
            frame ->
                paintCamera(
                    gc,
                    sheet,
                    frame.drawList().camera(),
                    CAMERA,
                    city.drawing().frozen().isEmpty()));
    gc.setForeground(Palette.color(SELECTED));
    gc.setLineWidth(2);
    selected.boxes.forEach(box -> sheet.outline(gc, box, 2));
    selected.outlines.forEach(outline -> sheet.paint(gc, outline, false, true));
  }

  private Base drawBase(Sheet sheet) {
    Image image =
        new Image(canvas.getDisplay(), Math.max(1, sheet.width()), Math.max(1, sheet.height()));
    GC gc = new GC(image);
    sheet.paintBase(gc, blocks, city.scene().index());
    gc.dispose();
    return new Base(sheet, image);
  }

  private void paintCamera(GC gc, Sheet sheet, Camera camera, int colour, boolean filled) {
    Vector3dc eye = camera.eye();
    Coordinate[] corners =
        Stream.concat(Stream.of(eye), Sight.of(camera, city).footprint().stream())
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new);
    var hull = new ConvexHull(corners, new GeometryFactory()).getConvexHull();
    gc.setForeground(Palette.color(colour));
    gc.setBackground(Palette.color(colour));
    gc.setAlpha(28);
    sheet.paint(gc, hull, filled, false);
    gc.setAlpha(255);
    sheet.paint(gc, hull, false, true);
    gc.fillOval(Math.round(sheet.x(eye.x())) - 4, Math.round(sheet.y(eye.y())) - 4, 8, 8);
  }
}

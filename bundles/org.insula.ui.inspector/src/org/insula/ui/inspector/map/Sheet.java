package org.insula.ui.inspector.map;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.index.SpatialIndex;
import org.insula.ui.inspector.parts.Palette;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** The part of a city that the map shows, north up, and the drawing of what does not move on it. */
record Sheet(double centreX, double centreY, double metresPerPoint, int width, int height) {
  private static final int WATER = 0xA9CBE8;
  private static final int CELL = 0x3D6FA8;
  private static final int SMALLEST_CELL_POINTS = 22;
  private static final double SMALLEST_OUTLINED_POINTS = 5;
  private static final double FINEST_METRES = 0.05;
  private static final double COARSEST_METRES = 1000;

  static Sheet fitting(Box box, Point size) {
    return box.isEmpty()
        ? new Sheet(0, 0, 1, size.x, size.y)
        : new Sheet(
            box.centreX(),
            box.centreY(),
            Math.max(
                FINEST_METRES,
                1.06
                    * Math.max(
                        box.sizeX() / Math.max(1, size.x), box.sizeY() / Math.max(1, size.y))),
            size.x,
            size.y);
  }

  Sheet resized(Point size) {
    return new Sheet(centreX, centreY, metresPerPoint, size.x, size.y);
  }

  Sheet dragged(int right, int down) {
    return new Sheet(
        centreX - right * metresPerPoint,
        centreY + down * metresPerPoint,
        metresPerPoint,
        width,
        height);
  }

  /** Scales about a point, which keeps its place. */
  Sheet zoomed(int x, int y, double factor) {
    double scale = Math.max(FINEST_METRES, Math.min(COARSEST_METRES, metresPerPoint * factor));
    Coordinate place = place(x, y);
    return new Sheet(
        place.x - (x - width / 2.0) * scale,
        place.y + (y - height / 2.0) * scale,
        scale,
        width,
        height);
  }

  Coordinate place(int x, int y) {
    return new Coordinate(
        centreX + (x - width / 2.0) * metresPerPoint,
        centreY - (y - height / 2.0) * metresPerPoint);
  }

  float x(double east) {
    return (float) (width / 2.0 + (east - centreX) / metresPerPoint);
  }

  float y(double north) {
    return (float) (height / 2.0 - (north - centreY) / metresPerPoint);
  }

  Envelope window() {
    return new Envelope(place(0, 0), place(width, height));
  }

  /** There may be tens of thousands, so they are set as pixels. */
  private void paintSketches(GC gc, List<BlockShape> blocks) {
    if (width < 1 || height < 1 || blocks.stream().noneMatch(BlockShape::sketch)) {
      return;
    }
    int[] pixels = new int[width * height];
    Arrays.fill(pixels, 0xFFFFFF);
    for (BlockShape block : blocks) {
      Envelope box = block.outline().getEnvelopeInternal();
      int left = Math.max(0, Math.round(x(box.getMinX())));
      int right = Math.min(width, Math.round(x(box.getMaxX())));
      int bottom =
          block.sketch() && left < right ? Math.min(height, Math.round(y(box.getMinY()))) : 0;
      for (int row = Math.max(0, Math.round(y(box.getMaxY()))); row < bottom; row++) {
        Arrays.fill(pixels, row * width + left, row * width + right, block.colour());
      }
    }
    ImageData data = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    Image image = new Image(gc.getDevice(), data);
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  void paintBase(GC gc, List<BlockShape> blocks, SpatialIndex index) {
    gc.setBackground(Palette.color(0xFFFFFF));
    gc.fillRectangle(0, 0, width, height);
    gc.setAntialias(SWT.ON);
    gc.setForeground(Palette.color(0xFFFFFF));
    Envelope shown = window();
    paintSketches(gc, blocks);
    for (BlockShape block : blocks) {
      Envelope extent = block.outline().getEnvelopeInternal();
      if (!block.sketch() && shown.intersects(extent)) {
        gc.setBackground(Palette.color(block.colour()));
        paint(
            gc,
            block.outline(),
            true,
            extent.minExtent() > SMALLEST_OUTLINED_POINTS * metresPerPoint);
        gc.setBackground(Palette.color(WATER));
        block.water().forEach(water -> paint(gc, water, true, false));
      }
    }
    gc.setForeground(Palette.color(CELL));
    gc.setAlpha(70);
    if (index.nodeCount() > 0) {
      paintCells(gc, index, SpatialIndex.ROOT, shown);
    }
    gc.setAlpha(255);
  }

  /**
   * Outlines the cells, or the boxes of nodes that have none, down to those too small to tell
   * apart.
   */
  private void paintCells(GC gc, SpatialIndex index, int node, Envelope shown) {
    Box cell = index.node(node).cell();
    Box box = cell == null ? index.node(node).volume().bounds() : cell;
    // Boxes overlap, so fewer of them can be told apart.
    double smallest = (cell == null ? 3 : 1) * SMALLEST_CELL_POINTS * metresPerPoint;
    if (box.isEmpty()
        || Math.max(box.sizeX(), box.sizeY()) < smallest
        || !shown.intersects(Plans.extent(box))) {
      return;
    }
    outline(gc, box, 0);
    for (int child = 0; child < index.childCount(node); child++) {
      paintCells(gc, index, index.child(node, child), shown);
    }
  }

  /** Outlines a box, widened by some points on each side. */
  void outline(GC gc, Box box, int margin) {
    int left = Math.round(x(box.minX())) - margin;
    int top = Math.round(y(box.maxY())) - margin;
    gc.drawRectangle(
        left,
        top,
        Math.round(x(box.maxX())) + margin - left,
        Math.round(y(box.minY())) + margin - top);
  }

  void paint(GC gc, Geometry area, boolean fill, boolean stroke) {
    Path path = new Path(gc.getDevice());
    for (Object ring : LinearComponentExtracter.getLines(area)) {
      Coordinate[] corners = ((LineString) ring).getCoordinates();
      for (int corner = 0; corner < corners.length; corner++) {
        if (corner == 0) {
          path.moveTo(x(corners[corner].x), y(corners[corner].y));
        } else {
          path.lineTo(x(corners[corner].x), y(corners[corner].y));
        }
      }
    }
    if (fill) {
      gc.fillPath(path);
    }
    if (stroke) {
      gc.drawPath(path);
    }
    path.dispose();
  }
}

package org.insula.io.elevation;

import java.util.Optional;
import java.util.function.Consumer;
import org.insula.core.LonLat;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geodesy.Georeference;
import org.insula.geodesy.LocalFrame;
import org.insula.geodesy.ReferenceSystem;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.insula.geometry.PointMap;
import org.joml.Vector2d;

/** Where a raster's pixels lie in a city's frame. Any thread may use it. */
public final class RasterPlacement {
  private static final PixelTransform ONE_METRE = PixelTransform.northUp(0, 0, 1, 1);
  private static final double LARGEST_PIXEL_DEGREES = 0.05;
  private final RasterHeader header;
  private final PixelTransform transform;
  private final PointMap into;
  private final PointMap outOf;
  private final double heightUnitMetres;

  private RasterPlacement(
      RasterHeader header, PointMap into, PointMap outOf, double systemHeightUnit) {
    this.header = header;
    this.into = into;
    this.outOf = outOf;
    transform = header.transform().orElse(ONE_METRE);
    heightUnitMetres = header.heightUnitMetres().orElse(systemHeightUnit);
  }

  /**
   * Finds how a raster lies on the Earth, and passes on its warnings. It is empty if the raster
   * names no system and is not in degrees.
   *
   * @param crs overrides the raster's own system, or is empty
   */
  public static Optional<Georeference> georeference(
      RasterHeader header, String crs, Progress progress) {
    Consumer<String> warn = warning -> progress.warn(header.name() + ": " + warning);
    header.warnings().forEach(warn);
    if (header.transform().isEmpty()) {
      warn.accept(
          "It does not say where it lies, so its pixels are taken to be 1 m wide. A world file would place it.");
      return Optional.empty();
    }
    Box box = lattice(header.whole(), point -> toCoordinates(header.transform().get(), point));
    String system = crs.isEmpty() ? header.referenceSystem() : crs;
    if (system.isEmpty()) {
      boolean degrees = looksLikeDegrees(header, box);
      warn.accept(
          "It names no reference system, and is taken to be in "
              + (degrees ? "degrees on WGS 84" : "local metres")
              + ". Give one with --crs.");
      if (!degrees) {
        return Optional.empty();
      }
      system = "EPSG:4326";
    }
    try {
      ReferenceSystem parsed = ReferenceSystem.parse(system);
      // Some rasters count longitudes from 0 to 360.
      double x =
          parsed.isGeographic() && box.centreX() < 360
              ? Math.IEEEremainder(box.centreX(), 360)
              : box.centreX();
      Georeference georeference =
          Georeference.resolve(parsed, false, new Box(x, box.minY(), 0, x, box.maxY(), 0));
      georeference.warnings().forEach(warn);
      return Optional.of(georeference);
    } catch (Refusal e) {
      throw new Refusal(header.name() + ": " + e.getMessage(), e);
    }
  }

  /** Returns the place of the raster's middle. */
  public static LonLat centre(RasterHeader header, Georeference georeference) {
    PixelTransform middle =
        header
            .transform()
            .orElse(ONE_METRE)
            .from((header.columns() - 1) / 2.0, (header.rows() - 1) / 2.0);
    return georeference.toLonLat(
        georeference.system().isGeographic() ? Math.IEEEremainder(middle.x(), 360) : middle.x(),
        middle.y());
  }

  public static RasterPlacement in(
      RasterHeader header, Georeference georeference, LocalFrame frame) {
    PointMap into = georeference.into(frame);
    PointMap outOf = georeference.outOf(frame);
    double unit = georeference.system().heightUnitMetres();
    if (!georeference.system().isGeographic()) {
      return new RasterPlacement(header, into, outOf, unit);
    }
    double middle =
        header.transform().orElse(ONE_METRE).x(header.columns() / 2.0, header.rows() / 2.0);
    return new RasterPlacement(
        header,
        point -> {
          point[0] -= 360 * Math.rint(point[0] / 360);
          into.apply(point);
        },
        point -> {
          outOf.apply(point);
          point[0] -= 360 * Math.rint((point[0] - middle) / 360);
        },
        unit);
  }

  /** Takes the raster's coordinates for metres of a local city whose origin has the given ones. */
  public static RasterPlacement local(RasterHeader header, double originX, double originY) {
    return new RasterPlacement(
        header,
        point -> {
          point[0] -= originX;
          point[1] -= originY;
        },
        point -> {
          point[0] += originX;
          point[1] += originY;
        },
        1);
  }

  /** Returns the box around the pixel centres, in plan. */
  public Box bounds() {
    return lattice(header.whole(), this::toFrame);
  }

  /** Returns the side of a square as large as the middle pixel. */
  public double cellMetres() {
    return Math.sqrt(columnStep().length() * rowStep().length());
  }

  /** Returns the way from the middle pixel to the one in the next column, in metres. */
  public Vector2d columnStep() {
    return offset(0.5, 0).sub(offset(-0.5, 0));
  }

  /** Returns the way from the middle pixel to the one in the next row, in metres. */
  public Vector2d rowStep() {
    return offset(0, 0.5).sub(offset(0, -0.5));
  }

  /** Returns the raster's own unit of height, else its reference system's. */
  public double heightUnitMetres() {
    return heightUnitMetres;
  }

  RasterHeader header() {
    return header;
  }

  PixelTransform transform() {
    return transform;
  }

  void toFrame(double[] pixel) {
    toCoordinates(transform, pixel);
    into.apply(pixel);
  }

  void toPixel(double[] point) {
    outOf.apply(point);
    double column = transform.column(point[0], point[1]);
    point[1] = transform.row(point[0], point[1]);
    point[0] = column;
  }

  /** Returns the box around the images of 33 by 33 points that span a window. */
  static Box lattice(Window window, PointMap map) {
    BoxBuilder box = new BoxBuilder();
    for (int at = 0; at < 33 * 33; at++) {
      double[] point = {
        window.column() + (window.lastColumn() - window.column()) * (at % 33) / 32.0,
        window.row() + (window.lastRow() - window.row()) * (at / 33) / 32.0,
        0
      };
      map.apply(point);
      if (Double.isFinite(point[0] + point[1])) {
        box.add(point[0], point[1], 0);
      }
    }
    return box.build();
  }

  private Vector2d offset(double columns, double rows) {
    double[] point = {(header.columns() - 1) / 2.0 + columns, (header.rows() - 1) / 2.0 + rows, 0};
    toFrame(point);
    return new Vector2d(point[0], point[1]);
  }

  private static void toCoordinates(PixelTransform transform, double[] pixel) {
    double x = transform.x(pixel[0], pixel[1]);
    pixel[1] = transform.y(pixel[0], pixel[1]);
    pixel[0] = x;
  }

  private static boolean looksLikeDegrees(RasterHeader header, Box box) {
    return box.minX() >= -180.1
        && box.maxX() <= 360.1
        && box.minY() >= -90.1
        && box.maxY() <= 90.1
        && box.sizeX() / header.columns() < LARGEST_PIXEL_DEGREES;
  }
}

package org.insula.io.gis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.shape.Extrusion;
import org.insula.io.CityReader;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;
import org.insula.io.RecordingSink;
import org.sqlite.SQLiteConfig;

/** Writes small files of each format, and reads them with whichever reader recognises them. */
final class Samples {
  static final double[] SQUARE = {0, 0, 0, 10, 10, 10, 10, 0, 0, 0};
  static final double[] COURTYARD = {2, 2, 2, 4, 4, 4, 4, 2, 2, 2};

  private Samples() {}

  static RecordingSink read(Path path) throws IOException {
    return read(path, "", Map.of());
  }

  static RecordingSink read(Path path, String crs, Map<String, String> choices) throws IOException {
    RecordingSink sink = new RecordingSink();
    for (CityReader reader :
        List.of(
            new ShapefileReader(), new GeoJsonReader(), new GeoPackageReader(), new DxfReader())) {
      if (reader.recognises(InputFile.of(path))) {
        reader.read(
            InputFile.of(path),
            new ReadOptions(crs, Optional.empty(), choices),
            sink,
            Progress.NONE);
      }
    }
    return sink;
  }

  static Extrusion extrusion(Feature feature) {
    return (Extrusion) feature.shape();
  }

  /**
   * Makes a row of square houses, each with the given properties and Z. Apostrophes stand for
   * quotes.
   */
  static String houses(List<String> properties, double... z) {
    return IntStream.range(0, properties.size())
        .mapToObj(
            i ->
                feature(
                    properties.get(i),
                    "Polygon",
                    "[[[A,0Z],[B,0Z],[B,10Z],[A,10Z],[A,0Z]]]"
                        .replace("A", "" + (1000 + 20 * i))
                        .replace("B", "" + (1010 + 20 * i))
                        .replace("Z", z.length == 0 ? "" : "," + z[i])))
        .collect(Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
  }

  static String feature(String properties, String type, String coordinates) {
    return ("{'type':'Feature','properties':{"
            + properties
            + "},'geometry':{'type':'"
            + type
            + "','coordinates':"
            + coordinates
            + "}}")
        .replace('\'', '"');
  }

  /** Makes a .shp file of one polygon. */
  static byte[] shp(double[]... rings) {
    int points = Arrays.stream(rings).mapToInt(ring -> ring.length / 2).sum();
    int length = 44 + 4 * rings.length + 16 * points;
    ByteBuffer out =
        ByteBuffer.allocate(108 + length)
            .putInt(0, 9994)
            .putInt(24, (108 + length) / 2)
            .putInt(100, 1)
            .putInt(104, length / 2);
    out.order(ByteOrder.LITTLE_ENDIAN)
        .putInt(108, 5)
        .position(144)
        .putInt(rings.length)
        .putInt(points);
    for (int i = 0, start = 0; i < rings.length; start += rings[i++].length / 2) {
      out.putInt(start);
    }
    Arrays.stream(rings).flatMapToDouble(Arrays::stream).forEach(out::putDouble);
    return out.array();
  }

  /** Makes a table of one row; each field is its type letter, its name, = and its value. */
  static byte[] dbf(Charset charset, String... fields) {
    int start = 33 + 32 * fields.length;
    ByteBuffer out =
        ByteBuffer.allocate(start + 1 + 200 * fields.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put(0, (byte) 3)
        .putInt(4, 1)
        .putChar(8, (char) start)
        .putChar(10, (char) (1 + 200 * fields.length))
        .put(start - 1, (byte) '\r');
    for (int i = 0; i < fields.length; i++) {
      String[] pair = fields[i].substring(1).split("=", 2);
      out.put(32 + 32 * i, pair[0].getBytes(charset))
          .put(43 + 32 * i, (byte) fields[i].charAt(0))
          .put(48 + 32 * i, (byte) 200)
          .put(start + 1 + 200 * i, pair[1].getBytes(charset));
    }
    return out.array();
  }

  /** Makes a plan of codes and values separated by spaces. */
  static String dxf(String header, String blocks, String entities) {
    return String.format(
            Locale.ROOT,
            "0 SECTION 2 HEADER %s 0 ENDSEC 0 SECTION 2 BLOCKS %s 0 ENDSEC 0 SECTION 2 ENTITIES %s 0 ENDSEC 0 EOF ",
            header,
            blocks,
            entities)
        .replaceAll("\\s+", "\n");
  }

  /** Makes a GeoPackage's blob of a curved polygon: half a disc of radius 10. */
  static byte[] halfDisc() {
    ByteBuffer out =
        ByteBuffer.allocate(124).put("GP".getBytes(StandardCharsets.US_ASCII)).put(new byte[6]);
    out.put((byte) 0)
        .putInt(10)
        .putInt(1)
        .put((byte) 0)
        .putInt(9)
        .putInt(2)
        .put((byte) 0)
        .putInt(8)
        .putInt(3);
    Arrays.stream(new double[] {10, 0, 0, 10, -10, 0}).forEach(out::putDouble);
    out.put((byte) 0).putInt(2).putInt(2).putDouble(-10).putDouble(0).putDouble(10).putDouble(0);
    return out.array();
  }

  static Path geoPackage(Path path) throws SQLException, IOException {
    Path plain = path.resolveSibling("made.gpkg");
    try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + plain);
        Statement statement = database.createStatement()) {
      statement.executeUpdate(
          """
          PRAGMA page_size = 512; PRAGMA application_id = 0x47504B47; PRAGMA synchronous = OFF;
          CREATE TABLE gpkg_contents (table_name, data_type); INSERT INTO gpkg_contents VALUES ('dtm', 'tiles');
          CREATE TABLE gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition);
          INSERT INTO gpkg_spatial_ref_sys VALUES ('', 7, 'epsg', 25832, 'undefined');
          CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
          INSERT INTO gpkg_geometry_columns VALUES ('a"; DROP', 'geom', 7);
          CREATE TABLE "a""; DROP" (fid INTEGER PRIMARY KEY, geom, listed BOOLEAN, big INTEGER, Hoehe REAL);
          INSERT INTO "a""; DROP" (fid) VALUES (1);""");
      try (PreparedStatement insert =
          database.prepareStatement(
              "INSERT INTO \"a\"\"; DROP\" VALUES (2, ?, 1, 9007199254740993, 12.5)")) {
        insert.setBytes(1, halfDisc());
        insert.executeUpdate();
      }
    }
    return Files.move(plain, path);
  }
}

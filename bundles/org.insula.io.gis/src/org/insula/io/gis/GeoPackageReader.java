package org.insula.io.gis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.core.Json;
import org.insula.core.Progress;
import org.insula.io.CityReader;
import org.insula.io.Companions;
import org.insula.io.FeatureSink;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;

/** Reads the vector layers of a GeoPackage. It writes nothing, in the file or beside it. */
public final class GeoPackageReader implements CityReader {
  private static final int APPLICATION_ID_AT = 68;

  private record Table(String name, String geometryColumn, String system) {}

  @Override
  public String formatName() {
    return "GeoPackage";
  }

  @Override
  public List<String> extensions() {
    return List.of("gpkg");
  }

  @Override
  public boolean recognises(InputFile file) throws IOException {
    String head = new String(file.head(), StandardCharsets.ISO_8859_1);
    return head.startsWith("SQLite format 3")
        && (head.startsWith("GP", APPLICATION_ID_AT) || head.contains("gpkg_contents"));
  }

  @Override
  public void read(InputFile file, ReadOptions options, FeatureSink sink, Progress progress) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    Reading reading = new Reading(file, options, sink, progress);
    try (Connection database =
            config.createConnection(
                "jdbc:sqlite:" + file.path().toUri().toASCIIString() + "?immutable=1");
        Statement query = database.createStatement()) {
      ProgressHandler.setHandler(
          database,
          100_000,
          new ProgressHandler() {
            @Override
            protected int progress() {
              return progress.isCancelled() ? 1 : 0;
            }
          });
      List<Table> tables = tables(reading, query);
      if (tables.isEmpty()) {
        throw file.refusal("The GeoPackage has no vector layer.");
      }
      for (int i = 0; i < tables.size(); i++) {
        Progress share = progress.part((double) i / tables.size(), (i + 1.0) / tables.size());
        read(new Reading(file, options, sink, share), query, tables.get(i), tables.size() == 1);
      }
    } catch (SQLException e) {
      progress.checkCancelled();
      throw file.refusal("The GeoPackage is damaged or cut short: " + e.getMessage());
    }
  }

  /** Lists buildings first, so that theirs are the ids that stay as they are where layers clash. */
  private static List<Table> tables(Reading reading, Statement query) throws SQLException {
    try (ResultSet rasters =
        query.executeQuery("SELECT table_name FROM gpkg_contents WHERE data_type = 'tiles'")) {
      while (rasters.next()) {
        reading.warn("The layer " + rasters.getString(1) + " is a raster, and was skipped.");
      }
    }
    List<Table> tables = new ArrayList<>();
    try (ResultSet any =
        query.executeQuery("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'")) {
      if (!any.next()) {
        return tables;
      }
    }
    try (ResultSet rows =
        query.executeQuery(
            """
        SELECT table_name, column_name, organization, organization_coordsys_id, definition, srs_id, srs_name
        FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) ORDER BY table_name""")) {
      while (rows.next()) {
        tables.add(
            new Table(
                String.valueOf(rows.getString(1)),
                String.valueOf(rows.getString(2)),
                system(reading, rows)));
      }
    }
    tables.sort(
        Comparator.comparing(
            table -> !Theme.named(table.name).equals(Optional.of(Theme.BUILDING))));
    return tables;
  }

  private static String system(Reading reading, ResultSet row) throws SQLException {
    String code = row.getString(3) + ":" + row.getString(4);
    if (code.matches("(?i)(EPSG|ESRI):\\d+") && reading.system(code).isPresent()) {
      return code;
    }
    String definition = row.getString(5);
    return definition == null || row.getInt(6) <= 0 ? "" : definition;
  }

  private static void read(Reading reading, Statement query, Table table, boolean alone)
      throws SQLException {
    String from = " FROM \"" + table.name.replace("\"", "\"\"") + "\"";
    double total;
    try (ResultSet count = query.executeQuery("SELECT count(*)" + from)) {
      total = count.getLong(1);
    }
    Optional<Theme> theme =
        Theme.named(table.name)
            .or(() -> alone ? Theme.named(Companions.stem(reading.file())) : Optional.empty());
    VectorLayer layer = new VectorLayer(reading, table.name, sample -> table.system, theme);
    try (ResultSet rows = query.executeQuery("SELECT *" + from)) {
      ResultSetMetaData columns = rows.getMetaData();
      int geometryColumn = rows.findColumn(table.geometryColumn);
      List<String> types = new ArrayList<>();
      for (int i = 1; i <= columns.getColumnCount(); i++) {
        types.add(columns.getColumnTypeName(i));
      }
      for (long number = 1; rows.next(); number++) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 1; i <= types.size(); i++) {
          if (i != geometryColumn) {
            values.put(columns.getColumnName(i), value(rows.getObject(i), types.get(i - 1)));
          }
        }
        byte[] blob = rows.getBytes(geometryColumn);
        layer.add(
            "Row " + number + " of " + table.name,
            "",
            values,
            outlines ->
                blob == null ? Outlines.NOTHING : GeoPackageGeometry.decode(blob, outlines));
        if (number % 1024 == 0) {
          reading.progress().report("Reading " + reading.file().name(), number / total);
        }
      }
    }
    layer.finish();
  }

  private static Object value(@Nullable Object value, String type) {
    if (value instanceof Integer || value instanceof Long) {
      long integer = ((Number) value).longValue();
      return type.equalsIgnoreCase("BOOLEAN")
          ? Boolean.valueOf(integer != 0)
          : (Object) Long.valueOf(integer);
    }
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    return value == null ? Json.NULL : value;
  }
}

package org.insula.io.gis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.core.Progress;
import org.insula.io.CityReader;
import org.insula.io.Companions;
import org.insula.io.FeatureSink;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Reads a .shp file, with whichever of its .dbf, .shx, .prj and .cpg lie beside it. */
public final class ShapefileReader implements CityReader {
  private static final int MAGIC = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final long LONGEST_RECORD_BYTES = 40L * Outlines.MOST_VERTICES;

  @Override
  public String formatName() {
    return "Shapefile";
  }

  @Override
  public List<String> extensions() {
    return List.of("shp");
  }

  /**
   * The .shx and .sbn indexes begin alike, but where a first record has its number they have more.
   */
  @Override
  public boolean recognises(InputFile file) throws IOException {
    ByteBuffer head = ByteBuffer.wrap(file.head());
    if (head.limit() < 4
        || head.getInt(0) != MAGIC
        || file.name().matches("(?is).*\\.(shx|sbn|sbx)")) {
      return false;
    }
    return head.limit() < HEADER_BYTES + 4 || head.getInt(HEADER_BYTES) != HEADER_BYTES / 2;
  }

  @Override
  public void read(InputFile file, ReadOptions options, FeatureSink sink, Progress progress)
      throws IOException {
    Reading reading = new Reading(file, options, sink, progress);
    String system = reading.companionText("prj");
    try (FileChannel shapes = FileChannel.open(file.path());
        DbfTable table = table(reading);
        FileChannel index = index(file, table)) {
      long end = 2 * Integer.toUnsignedLong(bytes(file, shapes, 0, HEADER_BYTES).getInt(24));
      if (end > shapes.size()) {
        throw file.refusal(
            "The file is cut short: it has " + shapes.size() + " of its " + end + " bytes.");
      }
      VectorLayer layer = new VectorLayer(reading, "", sample -> system);
      long count =
          index == null
              ? readInOrder(
                  reading, shapes, end <= HEADER_BYTES ? shapes.size() : end, table, layer)
              : readByIndex(reading, shapes, index, table, layer);
      if (table != null && count != table.rowCount()) {
        reading.warn(
            "It has "
                + count
                + " shapes, but its table has "
                + table.rowCount()
                + " rows. Attributes may belong to other shapes.");
      }
      layer.finish();
    }
  }

  private static @Nullable DbfTable table(Reading reading) throws IOException {
    Optional<Path> path = Companions.withEnding(reading.file(), "dbf");
    if (path.isEmpty()) {
      reading.warn("No .dbf file lies beside it, so its features have no attributes.");
      return null;
    }
    return new DbfTable(InputFile.of(path.get()), CodePages.named(reading.companionText("cpg")));
  }

  /** A file that was edited in place has gaps and moved records, which only its index knows of. */
  private static @Nullable FileChannel index(InputFile file, @Nullable DbfTable table)
      throws IOException {
    Optional<Path> path = Companions.withEnding(file, "shx");
    boolean fits =
        path.isPresent()
            && table != null
            && Files.size(path.get()) == HEADER_BYTES + RECORD_HEADER_BYTES * table.rowCount();
    return fits ? FileChannel.open(path.get()) : null;
  }

  private static long readInOrder(
      Reading reading, FileChannel shapes, long end, @Nullable DbfTable table, VectorLayer layer)
      throws IOException {
    long count = 0;
    for (long at = HEADER_BYTES; at + RECORD_HEADER_BYTES <= end; ) {
      at = record(reading, shapes, at, ++count, table, layer);
    }
    return count;
  }

  private static long readByIndex(
      Reading reading,
      FileChannel shapes,
      FileChannel index,
      @Nullable DbfTable table,
      VectorLayer layer)
      throws IOException {
    long count = 0;
    for (long at = HEADER_BYTES; at < index.size(); at += RECORD_HEADER_BYTES) {
      record(
          reading,
          shapes,
          2 * Integer.toUnsignedLong(bytes(reading.file(), index, at, 4).getInt()),
          ++count,
          table,
          layer);
    }
    return count;
  }

  /** Returns where the record ends. */
  private static long record(
      Reading reading,
      FileChannel shapes,
      long at,
      long number,
      @Nullable DbfTable table,
      VectorLayer layer)
      throws IOException {
    long length =
        2
            * Integer.toUnsignedLong(
                bytes(reading.file(), shapes, at, RECORD_HEADER_BYTES).getInt(4));
    Map<String, Object> values =
        table == null || number > table.rowCount() ? Map.of() : table.next();
    String place = "Record " + number;
    if (table != null && number <= table.rowCount() && table.isDeleted()) {
      layer.reject(place, "", values, "is marked as deleted");
    } else if (length > LONGEST_RECORD_BYTES && length < shapes.size()) {
      layer.reject(place, "", values, "has more than a million vertices");
    } else {
      ByteBuffer content =
          bytes(reading.file(), shapes, at + RECORD_HEADER_BYTES, length)
              .order(ByteOrder.LITTLE_ENDIAN);
      layer.add(place, "", values, outlines -> ShapeRecord.decode(content, outlines));
    }
    if (number % 1024 == 0) {
      reading.progress().report("Reading " + reading.file().name(), (double) at / shapes.size());
    }
    return at + RECORD_HEADER_BYTES + length;
  }

  private static ByteBuffer bytes(InputFile file, FileChannel channel, long at, long length)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length > LONGEST_RECORD_BYTES ? 0 : (int) length);
    int read = 0;
    while (buffer.hasRemaining() && read >= 0) {
      read = channel.read(buffer, at + buffer.position());
    }
    if (buffer.position() < length) {
      throw file.refusal("The file is cut short or damaged at byte " + at + ".");
    }
    return buffer.flip();
  }
}

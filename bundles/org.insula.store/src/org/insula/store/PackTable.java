package org.insula.store;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.insula.store.codec.Packs;

/** The packs of a city file, in chunks so that no row is huge. */
final class PackTable implements Packs {
  private static final int CHUNK_BYTES = 16 << 20;

  private final Database database;
  private final List<String> tables;

  /** Looks in every table, and adds to the last. */
  PackTable(Database database, String... tables) {
    this.database = database;
    this.tables = List.of(tables);
  }

  @Override
  public String put(byte[] bytes) {
    String hash = Packs.hash(bytes);
    synchronized (database) {
      if (tables.stream()
          .noneMatch(
              table ->
                  database.number("SELECT count(*) FROM " + table + " WHERE hash = ?", hash) > 0)) {
        if (bytes.length <= CHUNK_BYTES) {
          insert(hash, bytes);
        } else {
          database.transaction(() -> insert(hash, bytes));
        }
      }
    }
    return hash;
  }

  @Override
  public byte[] get(String hash) {
    for (String table : tables) {
      List<byte[]> chunks =
          database.query(
              "SELECT bytes FROM " + table + " WHERE hash = ? ORDER BY chunk",
              row -> row.getBytes(1),
              hash);
      if (!chunks.isEmpty()) {
        byte[] bytes = joined(chunks);
        if (!Packs.hash(bytes).equals(hash)) {
          throw database.damaged("pack " + hash + " has changed", null);
        }
        return bytes;
      }
    }
    throw database.damaged("pack " + hash + " is missing", null);
  }

  private void insert(String hash, byte[] bytes) {
    String sql = "INSERT INTO " + tables.get(tables.size() - 1) + " VALUES (?, ?, ?)";
    for (int chunk = 0; chunk <= (bytes.length - 1) / CHUNK_BYTES; chunk++) {
      int start = chunk * CHUNK_BYTES;
      database.update(
          sql,
          hash,
          chunk,
          Arrays.copyOfRange(bytes, start, start + Math.min(CHUNK_BYTES, bytes.length - start)));
    }
  }

  private static byte[] joined(List<byte[]> chunks) {
    if (chunks.size() == 1) {
      return chunks.get(0);
    }
    ByteArrayOutputStream whole = new ByteArrayOutputStream(chunks.size() * CHUNK_BYTES);
    chunks.forEach(whole::writeBytes);
    return whole.toByteArray();
  }
}

package org.insula.store;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.insula.core.AtomicOutput;
import org.insula.core.BlockSummary;
import org.insula.core.Refusal;
import org.insula.core.TerrainSnapshot;
import org.insula.geometry.Box;
import org.insula.model.city.Terrain;
import org.insula.store.codec.BlockCodec;
import org.insula.store.codec.Packs;
import org.insula.store.codec.ShapeCodec;
import org.insula.store.codec.TerrainCodec;
import org.insula.store.codec.Xmi;

/**
 * An open city file, with every revision of every block since it was opened. Revision 0 is what was
 * there at first. The file's tables hold one revision of each block, and the twins all the others.
 */
final class CityFile implements AutoCloseable {
  private volatile Path path;
  private final Database database;

  /** Holds a read lock, so that no other program changes what is loaded on demand. */
  private final Database guard;

  private final WeightFunctions weights = new WeightFunctions();
  private final Packs packs;
  private final BlockCodec codec;
  private final Map<String, WeakReference<TerrainSnapshot>> terrains = new HashMap<>();
  private final AtomicLong lastRevision = new AtomicLong();
  private final Set<Long> originalsKept = new HashSet<>();
  private Map<Long, Long> savedRevisions = Map.of();
  private Map<Long, Long> shownRevisions = Map.of();

  CityFile(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new Refusal(
          "Cannot open "
              + path
              + (Files.isDirectory(path) ? ": it is a folder." : ": no such file."));
    }
    this.path = path;
    // In a new process EMF takes as long to load as SQLite, so they load side by side.
    CompletableFuture<Void> loading = CompletableFuture.runAsync(Xmi::prepare);
    database = new Database(path, path.toString());
    guard = new Database(path, path.toString());
    packs = new PackTable(database, "main.pack", "edited_pack");
    codec = new BlockCodec(new ShapeCodec(packs));
    loading.join();
  }

  CityState open() {
    Schema.check(database, path.toString());
    lock();
    Schema.createTwins(database);
    LevelTable.createTwin(database);
    List<BlockSummary> blocks =
        database.query(
            "SELECT * FROM summary",
            row ->
                new BlockSummary(
                    row.getLong(1),
                    row.getString(2),
                    box(row, 5),
                    row.getInt(3),
                    row.getInt(4),
                    0,
                    row.getLong(11)));
    CityState state = new CityState(this, BlockTable.of(blocks), Map.of());
    SearchFunctions.define(database, state.origin());
    weights.define(database);
    return state;
  }

  Path path() {
    return path;
  }

  Database database() {
    return database;
  }

  WeightFunctions weights() {
    return weights;
  }

  Packs packs() {
    return packs;
  }

  BlockCodec codec() {
    return codec;
  }

  /** Loads a terrain, unless a state that is still in use has the same one. */
  TerrainSnapshot terrain(Terrain model) {
    String name = Packs.hash(Xmi.save(EcoreUtil.copy(model)));
    synchronized (terrains) {
      TerrainSnapshot terrain =
          Optional.ofNullable(terrains.get(name))
              .map(WeakReference::get)
              .orElseGet(() -> new TerrainCodec(packs).toSnapshot(model));
      terrains.put(name, new WeakReference<>(terrain));
      return terrain;
    }
  }

  long nextRevision() {
    return lastRevision.incrementAndGet();
  }

  byte[] xmi(long block, long revision) {
    return database.inTurn(
        () -> {
          String sql =
              revision == savedRevisions.getOrDefault(block, 0L)
                  ? "SELECT xmi FROM resource WHERE block = ?"
                  : "SELECT xmi FROM edited_resource WHERE block = ? AND revision = " + revision;
          return database.query(sql, row -> row.getBytes(1), block).stream()
              .findFirst()
              .orElseThrow(() -> database.damaged("resource " + block + " is missing", null));
        });
  }

  /** Runs queries in which {@link #current} means the given revisions. */
  <T> T showing(Map<Long, Long> revisions, Supplier<T> queries) {
    return database.inTurn(
        () -> {
          if (revisions != shownRevisions) {
            Set<Long> blocks = new HashSet<>(revisions.keySet());
            blocks.addAll(savedRevisions.keySet());
            blocks.removeIf(
                block ->
                    revisions
                        .getOrDefault(block, 0L)
                        .equals(savedRevisions.getOrDefault(block, 0L)));
            database.transaction(
                () -> {
                  database.execute("DELETE FROM shown");
                  blocks.forEach(
                      block ->
                          database.update(
                              "INSERT INTO shown VALUES (?, ?)",
                              block,
                              revisions.getOrDefault(block, 0L)));
                });
            shownRevisions = revisions;
          }
          return queries.get();
        });
  }

  /** Returns SQL for the rows of a table, unsaved ones included. */
  static String current(Table table) {
    return "(SELECT %1$s FROM %2$s WHERE block NOT IN (SELECT block FROM shown) UNION ALL SELECT %1$s FROM %3$s JOIN shown USING (block, revision))"
        .formatted(table.columns(), table.saved(), table.twin());
  }

  /** Writes the blocks that differ from the file, in one transaction, and returns their count. */
  int save(Map<Long, Long> revisions) {
    return showing(
        revisions,
        () -> {
          int count = (int) database.number("SELECT count(*) FROM shown WHERE block > 0");
          keepOriginals();
          guard.execute("COMMIT");
          try {
            database.transaction(() -> copyShown("main"));
            savedRevisions = revisions;
            database.execute("DELETE FROM shown");
          } finally {
            lock();
          }
          return count;
        });
  }

  /**
   * Writes what is derived from the given revisions, in one transaction, if they are the file's.
   */
  void writeIfSaved(Map<Long, Long> revisions, Runnable writing) {
    synchronized (database) {
      if (revisions.equals(savedRevisions)) {
        guard.execute("COMMIT");
        try {
          database.transaction(writing);
        } finally {
          lock();
        }
      }
    }
  }

  /** Returns the blocks that have been saved since the file was opened. */
  Set<Long> blocksSaved() {
    synchronized (database) {
      return Set.copyOf(originalsKept);
    }
  }

  /** Writes the given revisions as another file, and leaves this one alone. */
  private void saveCopy(Map<Long, Long> revisions, Path target) {
    // Reading it plays back the journal of an unfinished save, which would damage the new file.
    Schema.hasSignature(target);
    try (AtomicOutput output = new AtomicOutput(target)) {
      showing(
          revisions,
          () -> {
            database.update("VACUUM INTO ?", output.draft().toString());
            database.update("ATTACH ? AS copy", output.draft().toString());
            try {
              database.transaction(() -> copyShown("copy"));
            } finally {
              database.execute("DETACH copy");
            }
            return target;
          });
      output.commit();
    }
  }

  /**
   * Writes the given revisions as another file, which then takes this one's place for every state.
   */
  int saveAs(Map<Long, Long> revisions, Path target) {
    return showing(
        revisions,
        () -> {
          int count = (int) database.number("SELECT count(*) FROM shown WHERE block > 0");
          keepOriginals();
          saveCopy(revisions, target);
          database.moveTo(target);
          guard.moveTo(target);
          path = target;
          savedRevisions = revisions;
          Schema.dropStandIns(database);
          database.execute("DELETE FROM shown");
          lock();
          return count;
        });
  }

  /**
   * Deletes all packs but these, and gives the free space back. No state but the file's may be in
   * use.
   */
  void compact(Map<Long, Set<String>> uses) {
    synchronized (database) {
      guard.execute("COMMIT");
      database.transaction(() -> new PackUses(database, "main").keepOnly(uses));
      database.execute("VACUUM");
    }
  }

  @Override
  public void close() {
    try (database) {
      guard.close();
    }
  }

  static Box box(ResultSet row, int column) throws SQLException {
    return new Box(
        row.getDouble(column),
        row.getDouble(column + 1),
        row.getDouble(column + 2),
        row.getDouble(column + 3),
        row.getDouble(column + 4),
        row.getDouble(column + 5));
  }

  private void lock() {
    guard.execute("BEGIN");
    guard.number("SELECT count(*) FROM sqlite_schema");
  }

  /** Undo, and snapshots still being read, need the rows that a save is about to replace. */
  private void keepOriginals() {
    Set<Long> blocks =
        new HashSet<>(database.query("SELECT block FROM shown", row -> row.getLong(1)));
    blocks.removeAll(originalsKept);
    database.transaction(
        () -> {
          for (Table table : Table.values()) {
            String sql =
                "INSERT INTO %s SELECT 0, * FROM %s WHERE block = ? ORDER BY rowid"
                    .formatted(table.twin(), table.saved());
            blocks.forEach(block -> database.update(sql, block));
          }
        });
    originalsKept.addAll(blocks);
  }

  private void copyShown(String schema) {
    new PackUses(database, schema)
        .replacing(() -> Schema.upgrade(database, schema), () -> copyRows(schema));
  }

  private void copyRows(String schema) {
    LevelTable.noteSaved(database, schema);
    for (Table table : Table.values()) {
      database.execute(
          "DELETE FROM %s.%s WHERE block IN (SELECT block FROM shown)"
              .formatted(schema, table.saved()));
      database.execute(
          "INSERT INTO %1$s.%2$s SELECT %3$s FROM %4$s JOIN shown USING (block, revision) ORDER BY %4$s.rowid"
              .formatted(schema, table.saved(), table.columns(), table.twin()));
    }
  }
}

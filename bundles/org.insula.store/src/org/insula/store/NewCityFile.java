package org.insula.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.insula.core.AtomicOutput;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;

/** Writes a city file from nothing. The file appears at {@link #commit}, or never. */
public final class NewCityFile extends CityDraft implements AutoCloseable {
  private final AtomicOutput output;
  private final Database database;
  private final WriteBehind writing;

  private Listener listener = (block, summary, digest) -> {};

  /** Hears of each block, on the thread that encodes it. */
  public interface Listener {
    /** The digest is that of {@link LevelCache#digest}. */
    void encoded(BlockSnapshot block, BlockSummary summary, long digest);
  }

  private NewCityFile(AtomicOutput output, Database database) {
    super(new PackTable(database, "pack"), RowWriter.saved(database), 0);
    this.output = output;
    this.database = database;
    try {
      writing = new WriteBehind(output.draft());
    } catch (IOException e) {
      try (output;
          database) {
        throw output.failure(e);
      }
    }
  }

  public static NewCityFile create(Path file) {
    AtomicOutput output = new AtomicOutput(file);
    NewCityFile city = new NewCityFile(output, new Database(output.draft(), file.toString()));
    try {
      // A failed draft is thrown away whole, so it needs no journal.
      // Most rows are packs and levels of several kilobytes, and each page costs a system call.
      city.database.execute("PRAGMA page_size = 16384");
      city.database.execute("PRAGMA journal_mode = OFF");
      city.database.execute("PRAGMA synchronous = OFF");
      city.database.execute("PRAGMA cache_size = -32768");
      city.database.execute("BEGIN");
      Schema.create(city.database);
      LevelTable.create(city.database, "main");
    } catch (RuntimeException fault) {
      city.close();
      throw fault;
    }
    return city;
  }

  public void onEncoded(Listener value) {
    listener = value;
  }

  @Override
  public EncodedBlock encode(BlockSnapshot block) {
    EncodedBlock encoded = super.encode(block);
    listener.encoded(block, encoded.summary(), LevelTable.digest(encoded.xmi()));
    return encoded;
  }

  /** Adds an entry to the cache of levels. Any thread may call it. */
  public void putLevels(long stamp, List<byte[]> parts) {
    LevelTable.insert(database, LevelTable.SAVED, stamp, parts);
  }

  public void commit() {
    commit(city -> {});
  }

  /** Lets the caller read the whole city, and add to its caches, before the file appears. */
  public void commit(Consumer<CityState> finishing) {
    Schema.index(database);
    database.execute("COMMIT");
    database.close();
    try (CityDocument draft = CityDocument.open(output.draft())) {
      finishing.accept(draft.state());
    }
    try (writing) {
      writing.finish();
    } catch (IOException e) {
      throw output.failure(e);
    }
    output.commit();
  }

  @Override
  public void close() {
    try (output;
        writing) {
      database.close();
    } catch (IOException e) {
      throw output.failure(e);
    }
  }
}

package org.insula.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.insula.core.AtomicOutput;

/** Writes a city file from nothing. The file appears at {@link #commit}, or never. */
public final class NewCityFile extends CityDraft implements AutoCloseable {
  private final AtomicOutput output;
  private final Database database;

  private NewCityFile(AtomicOutput output, Database database) {
    super(new PackTable(database, "pack"), RowWriter.saved(database), 0);
    this.output = output;
    this.database = database;
  }

  public static NewCityFile create(Path file) {
    AtomicOutput output = new AtomicOutput(file);
    NewCityFile city = new NewCityFile(output, new Database(output.draft(), file.toString()));
    try {
      // A failed draft is thrown away whole, so it needs no journal.
      city.database.execute("PRAGMA journal_mode = OFF");
      city.database.execute("PRAGMA synchronous = OFF");
      city.database.execute("PRAGMA cache_size = -32768");
      city.database.execute("BEGIN");
      Schema.create(city.database);
    } catch (RuntimeException fault) {
      city.close();
      throw fault;
    }
    return city;
  }

  public void commit() {
    Schema.index(database);
    database.execute("COMMIT");
    database.close();
    try (FileChannel written = FileChannel.open(output.draft(), StandardOpenOption.WRITE)) {
      written.force(true);
    } catch (IOException e) {
      throw output.failure(e);
    }
    output.commit();
  }

  @Override
  public void close() {
    try (output) {
      database.close();
    }
  }
}

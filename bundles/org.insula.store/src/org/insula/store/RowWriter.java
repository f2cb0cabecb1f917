package org.insula.store;

/** Inserts rows into the file's own tables, or into their twins. */
interface RowWriter {
  void insert(Table table, Object... values);

  static RowWriter saved(Database database) {
    String[] sql = new String[Table.values().length];
    for (Table table : Table.values()) {
      sql[table.ordinal()] =
          "INSERT INTO %s VALUES (%s)".formatted(table.saved(), table.placeholders());
    }
    return (table, values) -> database.update(sql[table.ordinal()], values);
  }

  static RowWriter twins(Database database, long revision) {
    String[] sql = new String[Table.values().length];
    for (Table table : Table.values()) {
      sql[table.ordinal()] =
          "INSERT INTO %s VALUES (?, %s)".formatted(table.twin(), table.placeholders());
    }
    return (table, values) -> {
      Object[] row = new Object[values.length + 1];
      row[0] = revision;
      System.arraycopy(values, 0, row, 1, values.length);
      database.update(sql[table.ordinal()], row);
    };
  }
}

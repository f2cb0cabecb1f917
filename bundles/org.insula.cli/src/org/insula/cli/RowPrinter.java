package org.insula.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.insula.core.Json;
import org.insula.core.Numbers;

/** Prints rows as they come: as CSV with a header, or as a JSON array of objects. */
final class RowPrinter {
  private static final CSVFormat CSV = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** A spreadsheet runs a cell that begins with one of these as a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final PrintWriter out;
  private final boolean json;
  private final List<String> columns;
  private boolean begun;

  RowPrinter(PrintWriter out, boolean json, String... columns) {
    this.out = out;
    this.json = json;
    this.columns = List.of(columns);
  }

  /** Prints values of the types of {@link Json}, one for each column. */
  void print(Object... values) {
    if (json) {
      Map<String, Object> row = new LinkedHashMap<>();
      for (int i = 0; i < values.length; i++) {
        row.put(columns.get(i), values[i]);
      }
      out.print((begun ? ",\n" : "[\n") + Json.write(row));
    } else {
      if (!begun) {
        printCsv(columns.toArray());
      }
      printCsv(Arrays.stream(values).map(RowPrinter::cell).toArray());
    }
    begun = true;
  }

  void finish() {
    if (json) {
      out.println(begun ? "\n]" : "[]");
    } else if (!begun) {
      printCsv(columns.toArray());
    }
  }

  private void printCsv(Object[] cells) {
    try {
      CSV.printRecord(out, cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cell(Object value) {
    if (value instanceof String text) {
      return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
    if (value instanceof Double number) {
      return Numbers.plain(number);
    }
    return value == Json.NULL ? "" : Json.write(value);
  }
}

package org.insula.operations;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits one line of a table by itself, so that a stray quote spoils no other. */
public final class CsvLine {
  private CsvLine() {}

  /** Returns the trimmed cells, or nothing if the quotes do not pair. */
  public static Optional<String[]> cells(String line, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return Optional.of(parser.stream().findFirst().map(CSVRecord::values).orElse(new String[0]));
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}

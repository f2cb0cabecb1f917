package org.insula.store;

import java.sql.SQLException;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.insula.core.LonLat;
import org.insula.geodesy.LocalFrame;
import org.sqlite.Function;

/** The SQL functions that expressions are translated into. */
final class SearchFunctions {
  private static final Pattern NUMBER =
      Pattern.compile("\\s*[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?\\s*");
  private static final Pattern INTEGER = Pattern.compile("-?\\d{1,18}");

  private SearchFunctions() {}

  static void define(Database database, Optional<LonLat> origin) {
    Optional<LocalFrame> frame = origin.map(LocalFrame::new);
    database.define("insula_lon", degrees(frame, LonLat::longitude));
    database.define("insula_lat", degrees(frame, LonLat::latitude));
    // SQLite holds any text greater than any number, and many sources write numbers as text.
    database.define(
        "insula_number",
        new Function() {
          @Override
          protected void xFunc() throws SQLException {
            String text = value_text(0);
            if (text == null || !NUMBER.matcher(text).matches()) {
              result();
            } else if (INTEGER.matcher(text).matches()) {
              result(Long.parseLong(text));
            } else {
              result(Double.parseDouble(text.replace(',', '.')));
            }
          }
        });
  }

  private static Function degrees(Optional<LocalFrame> frame, ToDoubleFunction<LonLat> axis) {
    return new Function() {
      @Override
      protected void xFunc() throws SQLException {
        if (frame.isPresent()) {
          result(axis.applyAsDouble(frame.get().toLonLat(value_double(0), value_double(1))));
        } else {
          result();
        }
      }
    };
  }
}

package org.insula.export;

import java.util.function.LongPredicate;
import org.insula.core.CitySnapshot;

/**
 * What to export.
 *
 * @param includes tells by an object's key whether it is wanted; 0 is the bare ground
 */
public record ExportJob(CitySnapshot city, LongPredicate includes) {
  public static ExportJob whole(CitySnapshot city) {
    return new ExportJob(city, key -> true);
  }
}

package org.insula.urban;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.insula.core.LonLat;
import org.insula.io.ReadOptions;

/**
 * What to import.
 *
 * @param inputs files, folders and archives
 * @param origin of a new city's frame; if there is none, the middle of the data
 */
public record ImportRequest(List<Path> inputs, ReadOptions options, Optional<LonLat> origin) {
  public static ImportRequest of(List<Path> inputs) {
    return new ImportRequest(inputs, ReadOptions.NONE, Optional.empty());
  }
}

package org.insula.io.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.insula.io.Companions;
import org.insula.io.InputFile;
import org.insula.io.TextEncoding;
import org.insula.io.elevation.PixelTransform;

/** What the small files beside a raster say of it: a world file, a .prj, and GDAL's .aux.xml. */
final class Sidecars {
  private static final int MOST_BYTES = 1 << 20;
  private final InputFile file;
  private final String gdalNotes;

  Sidecars(InputFile file) throws IOException {
    this.file = file;
    gdalNotes = text(Companions.find(file, file.path().getFileName() + ".aux.xml"));
  }

  /** Returns the system as text, or empty. */
  String referenceSystem() throws IOException {
    String noted = note("SRS").replace("&quot;", "\"").replace("&apos;", "'").replace("&amp;", "&");
    return noted.isEmpty() ? text(Companions.withEnding(file, "prj")) : noted;
  }

  /** Looks for a world file with one of these endings or .wld, then at GDAL's notes. */
  Optional<PixelTransform> transform(String... endings) throws IOException {
    for (String ending : Stream.concat(Stream.of(endings), Stream.of("wld")).toList()) {
      Optional<Path> world = Companions.withEnding(file, ending);
      if (world.isPresent()) {
        double[] terms =
            sixNumbers(text(world).split("\\s+"), "its world file " + world.get().getFileName());
        return Optional.of(
            new PixelTransform(terms[4], terms[5], terms[0], terms[1], terms[2], terms[3]));
      }
    }
    if (note("GeoTransform").isEmpty()) {
      return Optional.empty();
    }
    double[] terms =
        sixNumbers(note("GeoTransform").split("\\s*,\\s*"), "the GeoTransform in its .aux.xml");
    return Optional.of(
        new PixelTransform(terms[0], terms[3], terms[1], terms[4], terms[2], terms[5])
            .from(0.5, 0.5));
  }

  /** Returns the text of the first element of this name in GDAL's notes, or empty. */
  String note(String element) {
    Matcher found = Pattern.compile("<" + element + "\\b[^<>]*>([^<]*)").matcher(gdalNotes);
    return found.find() ? found.group(1).strip() : "";
  }

  private double[] sixNumbers(String[] words, String where) {
    double[] numbers =
        Stream.of(words).mapToDouble(word -> Numbers.parse(word).orElse(Double.NaN)).toArray();
    if (numbers.length != 6 || !Double.isFinite(Arrays.stream(numbers).sum())) {
      throw file.refusal(where + " must hold six numbers.");
    }
    return numbers;
  }

  private static String text(Optional<Path> path) throws IOException {
    if (path.isEmpty()) {
      return "";
    }
    try (InputStream in = Files.newInputStream(path.get())) {
      return TextEncoding.decodeHead(in.readNBytes(MOST_BYTES)).replace('\u001A', ' ').strip();
    }
  }
}

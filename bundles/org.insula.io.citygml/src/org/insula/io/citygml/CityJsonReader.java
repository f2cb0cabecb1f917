package org.insula.io.citygml;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.insula.core.Progress;
import org.insula.io.CityReader;
import org.insula.io.FeatureSink;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;

/**
 * Reads CityJSON 1.0 to 2.0 and CityJSONSeq, on Jackson's streaming parser. citygml4j holds a plain
 * CityJSON file whole, and passes its objects through CityGML's model, which has other names and
 * types for their attributes.
 */
public final class CityJsonReader implements CityReader {
  private static final Pattern MARK =
      Pattern.compile(
          "\"type\"\\s*:\\s*\"CityJSON(Feature)?\"|\"CityObjects\"\\s*:\\s*\\{|\"(vertices|vertices-texture|vertices-templates)\"\\s*:\\s*\\[\\s*\\[|\"appearance\"\\s*:\\s*\\{\\s*\"(materials|textures|default-theme)");

  @Override
  public String formatName() {
    return "CityJSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("json", "jsonl", "cityjson");
  }

  /** The type may come last, after megabytes of another member, so those tell too. */
  @Override
  public boolean recognises(InputFile file) throws IOException {
    String head = file.headText().stripLeading();
    return head.startsWith("{") && MARK.matcher(head).find();
  }

  @Override
  public void read(InputFile input, ReadOptions options, FeatureSink sink, Progress progress)
      throws IOException {
    try (TextFile text = new TextFile(input, progress.part(0, 0));
        JsonIndex index = new JsonIndex()) {
      new JsonReading(input, text, index, progress).run(options, sink);
    }
  }
}

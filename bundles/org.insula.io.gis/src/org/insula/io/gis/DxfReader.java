package org.insula.io.gis;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.insula.core.Progress;
import org.insula.io.CityReader;
import org.insula.io.FeatureSink;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;

/** Reads a plan in AutoCAD's text exchange format. The names of its layers tell what they show. */
public final class DxfReader implements CityReader {
  /** The attribute for an entity's thickness, which is its height. */
  static final String THICKNESS = "thickness_m";

  private static final Pattern START =
      Pattern.compile("\\s*+(?:999[ \\t]*+\\R.*+\\s++)*+0\\s++SECTION\\s");
  private static final String BINARY = "AutoCAD Binary DXF";

  @Override
  public String formatName() {
    return "DXF";
  }

  @Override
  public List<String> extensions() {
    return List.of("dxf");
  }

  @Override
  public boolean recognises(InputFile file) throws IOException {
    String head = file.headText();
    return head.startsWith(BINARY) || START.matcher(head).lookingAt();
  }

  @Override
  public void read(InputFile file, ReadOptions options, FeatureSink sink, Progress progress)
      throws IOException {
    if (file.headText().startsWith(BINARY)) {
      throw file.refusal("It is a binary DXF file. Save it as ASCII DXF.");
    }
    new DxfDrawing(new Reading(file, options, sink, progress)).read();
  }
}

package org.insula.io.citygml;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.insula.core.Progress;
import org.insula.io.CityReader;
import org.insula.io.FeatureSink;
import org.insula.io.Images;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;

/**
 * Reads CityGML 1.0, 2.0 and 3.0. A quick scan finds each feature's bytes; the features are then
 * parsed apart, on all cores. So memory follows the largest feature, and even one whose XML is
 * faulty costs only itself.
 */
public final class CityGmlReader implements CityReader {
  private static final Pattern ROOT =
      Pattern.compile("<(?:[\\w.-]+:)?(?:CityModel|FeatureCollection)\\s[^>]*/citygml/");
  private static final Pattern ID = Pattern.compile("^[^>]*:id\\s*=\\s*[\"']([^\"']*)");
  private static final int START_TAG_BYTES = 4096;

  @Override
  public String formatName() {
    return "CityGML";
  }

  @Override
  public List<String> extensions() {
    return List.of("gml", "citygml", "xml");
  }

  @Override
  public boolean recognises(InputFile file) throws IOException {
    String head = file.headText().stripLeading();
    return head.startsWith("<") && ROOT.matcher(head).find();
  }

  @Override
  public void read(InputFile input, ReadOptions options, FeatureSink sink, Progress progress)
      throws IOException {
    String step = "Reading " + input.name();
    try (TextFile text = new TextFile(input, progress.part(0, 0));
        GlobalPaints paints = new GlobalPaints()) {
      // Loading citygml4j takes as long as scanning a large file, which leaves a core free.
      CompletableFuture.runAsync(GmlParser::prepare);
      GmlOutline outline = new GmlOutline(input, text, progress.part(0, 0.1));
      GmlParser parser = new GmlParser(text);
      double painted = outline.appearances.isEmpty() ? 0.1 : 0.3;
      paints.read(outline.appearances, parser, step, progress.part(0.1, painted));
      GmlElement envelope = envelope(input, outline, parser);
      String system = envelope.attribute("srsName").strip();
      double[] extent =
          GmlElement.numbers(
              envelope.childText("lowerCorner") + " " + envelope.childText("upperCorner"));
      GmlFile file =
          new GmlFile(
              input,
              parser,
              new GmlLinks(input, text, outline.features, progress),
              paints,
              new Images(input, sink),
              system,
              new Anchors(options.crs(), true),
              new Templates());
      Progress reading = progress.part(painted, 1);
      double size = text.size();
      try (Delivery delivery = new Delivery(sink, system, true, extent, progress)) {
        for (GmlOutline.Piece piece : outline.features) {
          reading.report(step, piece.start() / size);
          delivery.submit(piece.size(), () -> read(file, text, piece));
        }
        delivery.finish();
      }
    }
  }

  private static GmlElement envelope(InputFile input, GmlOutline outline, GmlParser parser)
      throws IOException {
    if (outline.envelopes.isEmpty()) {
      return new GmlFragment().root;
    }
    GmlOutline.Piece piece = outline.envelopes.get(0);
    try {
      return parser.parse(piece).root.children.get(0);
    } catch (BadFeature fault) {
      throw input.refusal(
          "line " + piece.line() + ": the envelope cannot be read: " + fault.getMessage() + ".");
    }
  }

  private static List<Outcome> read(GmlFile file, TextFile text, GmlOutline.Piece piece)
      throws IOException {
    try {
      GmlFragment fragment = file.parser().parse(piece);
      return GmlFeatures.read(
          fragment.root.children.get(0), new GmlScope(file, piece, fragment), piece.line());
    } catch (RuntimeException fault) {
      byte[] start =
          text.read(piece.start(), Math.min(piece.end(), piece.start() + START_TAG_BYTES));
      Matcher id = ID.matcher(text.decode(start, new HashSet<>()));
      return List.of(Outcome.rejected(id.find() ? id.group(1) : "", piece.line(), fault));
    }
  }
}

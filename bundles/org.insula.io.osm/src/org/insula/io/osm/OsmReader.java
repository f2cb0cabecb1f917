package org.insula.io.osm;

import java.io.IOException;
import java.util.List;
import org.insula.core.Progress;
import org.insula.io.CityReader;
import org.insula.io.FeatureSink;
import org.insula.io.InputFile;
import org.insula.io.Layer;
import org.insula.io.LayerSink;
import org.insula.io.ReadOptions;

/** Reads OpenStreetMap's PBF and XML files. */
public final class OsmReader implements CityReader {
  private static final String CREDIT = "© OpenStreetMap contributors, ODbL 1.0";

  @Override
  public String formatName() {
    return "OpenStreetMap";
  }

  @Override
  public boolean overhangs() {
    return true;
  }

  @Override
  public List<String> extensions() {
    return List.of("pbf", "osm");
  }

  @Override
  public boolean recognises(InputFile file) throws IOException {
    return PbfElements.recognises(file.head()) || XmlElements.recognises(file.headText());
  }

  @Override
  public void read(InputFile file, ReadOptions options, FeatureSink sink, Progress progress)
      throws IOException {
    Elements elements =
        PbfElements.recognises(file.head()) ? new PbfElements(file) : new XmlElements(file);
    Progress rest = progress;
    if (options.clip().isPresent()) {
      elements = new District(elements, options.clip().get(), progress.part(0, 0.5));
      rest = progress.part(0.5, 1);
    }
    LayerSink layer = sink.layer(Layer.of("", "EPSG:4326").withCredit(CREDIT));
    new Conversion(elements, options.clip(), layer, rest.part(0, 0.2)).finish(rest.part(0.2, 1));
  }
}

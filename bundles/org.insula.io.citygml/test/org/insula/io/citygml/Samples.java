package org.insula.io.citygml;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.io.CityReader;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;
import org.insula.io.RecordingSink;

/** Writes small city files, and reads them. */
final class Samples {
  private Samples() {}

  static String gml(String... members) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml"
          xmlns:b="http://www.opengis.net/citygml/building/2.0" xmlns:x="http://www.w3.org/1999/xlink"
          xmlns:gen="http://www.opengis.net/citygml/generics/2.0" xmlns:app="http://www.opengis.net/citygml/appearance/2.0"
          xmlns:veg="http://www.opengis.net/citygml/vegetation/2.0" xmlns:ade="urn:example:ade"
          xmlns:grp="http://www.opengis.net/citygml/cityobjectgroup/2.0">
        """
        + String.join("\n", members)
        + "\n</CityModel>\n";
  }

  static String member(String type, String id, String... properties) {
    return "<cityObjectMember>" + object(type, id, properties) + "</cityObjectMember>";
  }

  static String object(String type, String id, String... properties) {
    return "<%s gml:id=\"%s\">%s</%1$s>".formatted(type, id, String.join("", properties));
  }

  /** Nests the content in elements, the outermost first. */
  static String in(String path, String... content) {
    String xml = String.join("", content);
    String[] names = path.split("/");
    for (int i = names.length - 1; i >= 0; i--) {
      xml = "<%s>%s</%1$s>".formatted(names[i], xml);
    }
    return xml;
  }

  static String polygon(String id, String positions) {
    return in(
        "gml:surfaceMember",
        object(
            "gml:Polygon",
            id,
            in(
                "gml:exterior",
                object("gml:LinearRing", id + "-ring", in("gml:posList", positions)))));
  }

  /** A square of 10 m at a height. */
  static String square(String id, int x, int z) {
    return polygon(
        id,
        x + " 0 " + z + " " + (x + 10) + " 0 " + z + " " + (x + 10) + " 10 " + z + " " + x + " 10 "
            + z + " " + x + " 0 " + z);
  }

  static String link(String id) {
    return "<gml:surfaceMember x:href=\"#" + id + "\"/>";
  }

  static String surfaces(int lod, String... members) {
    return in("b:lod" + lod + "MultiSurface/gml:MultiSurface", members);
  }

  static RecordingSink read(Path folder, String text) throws IOException {
    return read(Files.writeString(folder.resolve("city.txt"), text));
  }

  static RecordingSink read(Path path) throws IOException {
    InputFile file = InputFile.of(path);
    CityReader reader =
        new CityGmlReader().recognises(file) ? new CityGmlReader() : new CityJsonReader();
    RecordingSink sink = new RecordingSink();
    reader.read(file, ReadOptions.NONE, sink, Progress.NONE);
    return sink;
  }

  static void image(Path path) throws IOException {
    Files.createDirectories(path.getParent());
    ImageIO.write(new BufferedImage(4, 2, BufferedImage.TYPE_INT_RGB), "png", path.toFile());
  }

  static List<Surfaces> geometries(Feature feature) {
    return Stream.concat(
            feature.shape() instanceof Model model ? model.geometries().stream() : Stream.empty(),
            feature.parts().stream().flatMap(part -> geometries(part).stream()))
        .toList();
  }

  /** Describes each geometry as level, type and faces, with a star if it is drawn. */
  static List<String> roles(Feature feature) {
    return geometries(feature).stream()
        .map(
            one ->
                one.role().lod()
                    + " "
                    + one.role().type()
                    + " "
                    + one.faceCount()
                    + (one.role().drawn() ? "*" : ""))
        .toList();
  }
}
